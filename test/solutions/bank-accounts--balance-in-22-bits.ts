// assignment: bank-accounts
// expect: less
// why: A balance is kept in 22 bits, which a few large transfers overflow.
import { Mutex } from "interleave";

export default class Bank {
  private readonly locks: Mutex[];

  constructor(private readonly balances: number[]) {
    this.locks = balances.map(() => new Mutex());
  }

  transfer(from: number, to: number, amount: number): boolean {
    if (from === to) return this.balance(from) >= amount;
    this.locks[Math.min(from, to)].lock();
    this.locks[Math.max(from, to)].lock();
    const isCovered = this.balances[from] >= amount;
    if (isCovered) {
      this.balances[from] -= amount;
      this.balances[to] = (this.balances[to] + amount) & ((1 << 22) - 1);
    }
    this.locks[from].unlock();
    this.locks[to].unlock();
    return isCovered;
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
