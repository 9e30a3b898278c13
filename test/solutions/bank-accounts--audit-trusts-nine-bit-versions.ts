// assignment: bank-accounts
// expect: less
// why: An audit trusts versions that wrap at 512, so it misses 512 transfers made between its two passes.
import { Mutex } from "interleave";

const VERSION_MASK = 0x1ff;

class Account {
  readonly mutex = new Mutex();
  version = 0;

  constructor(public money: number) {}

  add(amount: number): void {
    this.money += amount;
    this.version = (this.version + 1) & VERSION_MASK;
  }

  read(): { money: number; version: number } {
    this.mutex.lock();
    const reading = { money: this.money, version: this.version };
    this.mutex.unlock();
    return reading;
  }
}

export default class Bank {
  private readonly accounts: Account[];

  constructor(balances: number[]) {
    this.accounts = balances.map((money) => new Account(money));
  }

  transfer(from: number, to: number, amount: number): boolean {
    if (from === to) return this.balance(from) >= amount;
    const first = this.accounts[Math.min(from, to)];
    const second = this.accounts[Math.max(from, to)];
    first.mutex.lock();
    second.mutex.lock();
    const isCovered = this.accounts[from].money >= amount;
    if (isCovered) {
      this.accounts[from].add(-amount);
      this.accounts[to].add(amount);
    }
    second.mutex.unlock();
    first.mutex.unlock();
    return isCovered;
  }

  balance(account: number): number {
    return this.accounts[account].read().money;
  }

  audit(): number[] {
    const readings = this.accounts.map((account) => account.read());
    if (this.accounts.every((account, i) => account.read().version === readings[i].version)) {
      return readings.map((reading) => reading.money);
    }
    for (const account of this.accounts) account.mutex.lock();
    const balances = this.accounts.map((account) => account.money);
    for (const account of this.accounts) account.mutex.unlock();
    return balances;
  }
}
