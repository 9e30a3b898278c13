// fails: Transfers are atomic
// why: Two transfers can both find enough money, and overdraw the account together.
import { Mutex } from "interleave";

export default class Bank {
  private readonly locks: Mutex[];

  constructor(private readonly balances: number[]) {
    this.locks = balances.map(() => new Mutex());
  }

  transfer(from: number, to: number, amount: number): boolean {
    if (this.balance(from) < amount) return false;
    if (from === to) return true;
    this.locks[Math.min(from, to)].lock();
    this.locks[Math.max(from, to)].lock();
    this.balances[from] -= amount;
    this.balances[to] += amount;
    this.locks[from].unlock();
    this.locks[to].unlock();
    return true;
  }

  balance(account: number): number {
    this.locks[account].lock();
    const balance = this.balances[account];
    this.locks[account].unlock();
    return balance;
  }

  audit(): number[] {
    for (const lock of this.locks) lock.lock();
    const balances = [...this.balances];
    for (const lock of this.locks) lock.unlock();
    return balances;
  }
}
