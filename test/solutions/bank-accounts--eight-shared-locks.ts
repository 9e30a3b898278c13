// assignment: bank-accounts
// expect: less
// why: Accounts 0 and 8 share a lock, so balance(8) waits for a thread that is stopped inside balance(0).
import { Mutex } from "interleave";

const LOCKS = 8;

export default class Bank {
  private readonly locks = Array.from({ length: LOCKS }, () => new Mutex());

  constructor(private readonly balances: number[]) {}

  transfer(from: number, to: number, amount: number): boolean {
    const low = Math.min(from % LOCKS, to % LOCKS);
    const high = Math.max(from % LOCKS, to % LOCKS);
    this.locks[low].lock();
    if (high !== low) this.locks[high].lock();
    const ok = this.balances[from] >= amount;
    if (ok) {
      this.balances[from] -= amount;
      this.balances[to] += amount;
    }
    if (high !== low) this.locks[high].unlock();
    this.locks[low].unlock();
    return ok;
  }

  balance(account: number): number {
    this.locks[account % LOCKS].lock();
    const balance = this.balances[account];
    this.locks[account % LOCKS].unlock();
    return balance;
  }

  audit(): number[] {
    const used = this.locks.slice(0, this.balances.length);
    for (const lock of used) lock.lock();
    const all = [...this.balances];
    for (const lock of used) lock.unlock();
    return all;
  }
}
