// fails: An audit sees one instant
// why: Money can move between an account that the audit has read and one that it has not.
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
      this.balances[to] += amount;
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
    return this.locks.map((_, account) => this.balance(account));
  }
}
