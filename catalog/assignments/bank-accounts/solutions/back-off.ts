import { Mutex } from "interleave";

// A transfer takes its locks in the order of its arguments, and never waits for the second while it holds the first.
// After one refusal it falls back on the order that an audit uses, from the last account down, so it cannot livelock.
export default class Bank {
  private readonly accounts: { readonly lock: Mutex; balance: number }[];

  constructor(balances: number[]) {
    this.accounts = balances.map((balance) => ({ lock: new Mutex(), balance }));
  }

  transfer(from: number, to: number, amount: number): boolean {
    if (from === to) return this.balance(from) >= amount;
    const [source, target] = [this.accounts[from], this.accounts[to]];
    source.lock.lock();
    if (source.balance >= amount && !target.lock.tryLock()) {
      source.lock.unlock();
      for (const account of from > to ? [source, target] : [target, source]) account.lock.lock();
      if (source.balance < amount) target.lock.unlock();
    }
    const isCovered = source.balance >= amount;
    if (isCovered) source.balance -= amount;
    source.lock.unlock();
    if (!isCovered) return false;
    target.balance += amount;
    target.lock.unlock();
    return true;
  }

  balance(index: number): number {
    const account = this.accounts[index];
    account.lock.lock();
    const { balance } = account;
    account.lock.unlock();
    return balance;
  }

  audit(): number[] {
    for (const { lock } of this.accounts.toReversed()) lock.lock();
    return this.accounts.map((account) => {
      const { balance } = account;
      account.lock.unlock();
      return balance;
    });
  }
}
