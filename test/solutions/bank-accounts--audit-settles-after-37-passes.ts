// assignment: bank-accounts
// expect: less
// why: An audit that was disturbed 37 times returns what it last read.
import { Mutex } from "interleave";

export default class Bank {
  private readonly locks: Mutex[];
  private readonly versions: number[];

  constructor(private readonly balances: number[]) {
    this.locks = balances.map(() => new Mutex());
    this.versions = balances.map(() => 0);
  }

  transfer(from: number, to: number, amount: number): boolean {
    if (from === to) return this.balance(from) >= amount;
    this.locks[Math.min(from, to)].lock();
    this.locks[Math.max(from, to)].lock();
    const isCovered = this.balances[from] >= amount;
    if (isCovered) {
      this.versions[from]++;
      this.versions[to]++;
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
    let before = this.collect();
    for (let passes = 1; ; passes++) {
      const after = this.collect();
      const isStill = after.every(([version], account) => version === before[account][0]);
      if (isStill || passes === 37) return after.map(([, balance]) => balance);
      before = after;
    }
  }

  private collect(): number[][] {
    return this.locks.map((lock, account) => {
      lock.lock();
      const entry = [this.versions[account], this.balances[account]];
      lock.unlock();
      return entry;
    });
  }
}
