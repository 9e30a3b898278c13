// fails: One thread borrows and repays
// why: A thread whose need is exactly what is free is thought unable to finish.
import { Mutex, Semaphore, threadCount, threadId } from "interleave";

interface Account {
  held: number[];
  need: number[];
}

interface Request {
  thread: number;
  amounts: number[];
  granted: Semaphore;
}

export default class Banker {
  private readonly mutex = new Mutex();
  private accounts: Account[];
  private waiting: Request[] = [];

  constructor(private free: number[]) {
    const none = free.map(() => 0);
    this.accounts = Array.from({ length: threadCount() }, () => ({ held: none, need: none }));
  }

  claim(maximum: number[]): void {
    this.mutex.lock();
    this.accounts = this.accounts.with(threadId(), { held: maximum.map(() => 0), need: maximum });
    this.mutex.unlock();
  }

  request(amounts: number[]): void {
    const request = { thread: threadId(), amounts, granted: new Semaphore(0) };
    this.mutex.lock();
    if (!this.tryToGrant(request)) this.waiting = [...this.waiting, request];
    this.mutex.unlock();
    request.granted.acquire();
  }

  release(amounts: number[]): void {
    this.mutex.lock();
    const { held, need } = this.accounts[threadId()];
    this.accounts = this.accounts.with(threadId(), { held: minus(held, amounts), need: plus(need, amounts) });
    this.free = plus(this.free, amounts);
    // A grant never makes another request safe, so one pass is enough.
    this.waiting = this.waiting.filter((request) => !this.tryToGrant(request));
    this.mutex.unlock();
  }

  private tryToGrant({ thread, amounts, granted }: Request): boolean {
    const { held, need } = this.accounts[thread];
    const accounts = this.accounts.with(thread, { held: plus(held, amounts), need: minus(need, amounts) });
    const free = minus(this.free, amounts);
    if (!isSafe(accounts, free)) return false;
    this.accounts = accounts;
    this.free = free;
    granted.release();
    return true;
  }
}

function isSafe(accounts: Account[], free: number[]): boolean {
  if (accounts.length === 0) return true;
  const next = accounts.findIndex(({ need }) => need.every((units, kind) => units < free[kind]));
  return next >= 0 && isSafe(accounts.toSpliced(next, 1), plus(free, accounts[next].held));
}

function plus(left: number[], right: number[]): number[] {
  return left.map((units, kind) => units + right[kind]);
}

function minus(left: number[], right: number[]): number[] {
  return left.map((units, kind) => units - right[kind]);
}
