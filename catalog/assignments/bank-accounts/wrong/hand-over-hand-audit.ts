// fails: No transfer is seen half done
// why: A transfer can lock one account behind the audit and one ahead of it.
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
    const balances: number[] = [];
    this.locks[0].lock();
    for (let account = 0; account < this.locks.length; account++) {
      balances.push(this.balances[account]);
      if (account + 1 < this.locks.length) this.locks[account + 1].lock();
      this.locks[account].unlock();
    }
    return balances;
  }
}
