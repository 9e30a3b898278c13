// fails: No data races
// fails: No transfer is seen half done
// why: balance() takes no lock, so it can see money that has left one account and not reached the other.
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
    return this.balances[account];
  }

  audit(): number[] {
    for (const lock of this.locks) lock.lock();
    const balances = [...this.balances];
    for (const lock of this.locks) lock.unlock();
    return balances;
  }
}
