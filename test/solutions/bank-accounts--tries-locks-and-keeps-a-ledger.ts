// assignment: bank-accounts
// expect: full
// why: It tries both locks 20 times before it takes them in order, and each account lists its entries.
import { Mutex } from "interleave";

class Account {
  readonly mutex = new Mutex();
  readonly ledger: number[] = [];
  constructor(public balance: number) {}
  post(amount: number): void {
    this.ledger.push(amount);
    this.balance += amount;
  }
}
export default class B {
  private readonly accounts: Account[];
  constructor(balances: number[]) {
    this.accounts = balances.map((b) => new Account(b));
  }
  private lockBoth(from: number, to: number): void {
    for (let i = 0; i < 20; i++) {
      this.accounts[from].mutex.lock();
      if (this.accounts[to].mutex.tryLock()) return;
      this.accounts[from].mutex.unlock();
    }
    this.accounts[Math.min(from, to)].mutex.lock();
    this.accounts[Math.max(from, to)].mutex.lock();
  }
  transfer(from: number, to: number, amount: number): boolean {
    if (from === to) return this.balance(from) >= amount;
    this.lockBoth(from, to);
    const a = this.accounts[from];
    const b = this.accounts[to];
    const enough = a.balance >= amount;
    if (enough) {
      a.post(-amount);
      b.post(amount);
    }
    a.mutex.unlock();
    b.mutex.unlock();
    return enough;
  }
  balance(account: number): number {
    const a = this.accounts[account];
    a.mutex.lock();
    const balance = a.balance;
    a.mutex.unlock();
    return balance;
  }
  audit(): number[] {
    for (const a of this.accounts) a.mutex.lock();
    const all = this.accounts.map((a) => a.balance);
    for (const a of this.accounts) a.mutex.unlock();
    return all;
  }
}
