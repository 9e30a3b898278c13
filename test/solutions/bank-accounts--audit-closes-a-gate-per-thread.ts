// assignment: bank-accounts
// expect: full
// why: A transfer holds its thread's gate, and an audit takes every gate and no account lock.
import { Mutex, Semaphore, threadCount, threadId } from "interleave";

class Account {
  readonly key = new Semaphore(1);
  movements = 0;

  constructor(public funds: number) {}
}

function holding<T>(accounts: Account[], body: () => T): T {
  if (accounts.length === 0) return body();
  const [first, ...rest] = accounts;
  first.key.acquire();
  try {
    return holding(rest, body);
  } finally {
    first.key.release();
  }
}

export default class Bank {
  private readonly gates = Array.from({ length: threadCount() }, () => new Mutex());
  private readonly accounts: Account[];

  constructor(balances: number[]) {
    this.accounts = balances.map((funds) => new Account(funds));
  }

  transfer(from: number, to: number, amount: number): boolean {
    const gate = this.gates[threadId()];
    const involved = [...new Set([from, to])].sort((a, b) => b - a).map((index) => this.accounts[index]);
    gate.lock();
    const isPaid = holding(involved, () => {
      if (this.accounts[from].funds < amount) return false;
      this.accounts[from].funds -= amount;
      this.accounts[to].funds += amount;
      for (const account of involved) account.movements++;
      return true;
    });
    gate.unlock();
    return isPaid;
  }

  balance(account: number): number {
    return holding([this.accounts[account]], () => this.accounts[account].funds);
  }

  audit(): number[] {
    this.gates.forEach((gate) => gate.lock());
    const books = this.accounts.map(({ funds }) => funds);
    this.gates.forEach((gate) => gate.unlock());
    return books;
  }
}
