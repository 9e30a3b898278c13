// assignment: bank-accounts
// expect: less
// why: Transfers sort their accounts as text, the audit as numbers. transfer(2, 10, 1) holds 10 and wants 2, while audit() holds 2 and wants 10.
import { Mutex } from "interleave";

export default class Bank {
  private readonly locks: Mutex[];

  constructor(private readonly balances: number[]) {
    this.locks = balances.map(() => new Mutex());
  }

  transfer(from: number, to: number, amount: number): boolean {
    if (from === to) return this.balance(from) >= amount;
    const order = [from, to].sort();
    for (const account of order) this.locks[account].lock();
    const ok = this.balances[from] >= amount;
    if (ok) {
      this.balances[from] -= amount;
      this.balances[to] += amount;
    }
    for (const account of order) this.locks[account].unlock();
    return ok;
  }

  balance(account: number): number {
    this.locks[account].lock();
    const balance = this.balances[account];
    this.locks[account].unlock();
    return balance;
  }

  audit(): number[] {
    for (const lock of this.locks) lock.lock();
    const all = [...this.balances];
    for (const lock of this.locks) lock.unlock();
    return all;
  }
}
