// fails: One thread uses the bank
// why: A transfer that is refused returns without unlocking.
import { Semaphore } from "interleave";

export default class Bank {
  private readonly locks: Semaphore[];

  constructor(private readonly balances: number[]) {
    this.locks = balances.map(() => new Semaphore(1));
  }

  transfer(from: number, to: number, amount: number): boolean {
    if (from === to) return this.balance(from) >= amount;
    this.locks[Math.min(from, to)].acquire();
    this.locks[Math.max(from, to)].acquire();
    if (this.balances[from] < amount) return false;
    this.balances[from] -= amount;
    this.balances[to] += amount;
    this.locks[from].release();
    this.locks[to].release();
    return true;
  }

  balance(account: number): number {
    this.locks[account].acquire();
    const balance = this.balances[account];
    this.locks[account].release();
    return balance;
  }

  audit(): number[] {
    for (const lock of this.locks) lock.acquire();
    const balances = [...this.balances];
    for (const lock of this.locks) lock.release();
    return balances;
  }
}
