// fails: Separate accounts do not wait for each other
// why: Every call takes the same lock.
import { Mutex } from "interleave";

export default class Bank {
  private readonly mutex = new Mutex();

  constructor(private readonly balances: number[]) {}

  transfer(from: number, to: number, amount: number): boolean {
    this.mutex.lock();
    const isCovered = this.balances[from] >= amount;
    if (isCovered) {
      this.balances[from] -= amount;
      this.balances[to] += amount;
    }
    this.mutex.unlock();
    return isCovered;
  }

  balance(account: number): number {
    this.mutex.lock();
    const balance = this.balances[account];
    this.mutex.unlock();
    return balance;
  }

  audit(): number[] {
    this.mutex.lock();
    const balances = [...this.balances];
    this.mutex.unlock();
    return balances;
  }
}
