// fails: An unsafe request waits
// why: Free units are lent whatever the threads may still ask for.
import { Mutex, threadCount, threadId } from "interleave";

export default class Banker {
  private readonly mutex = new Mutex();
  private readonly released = this.mutex.newCondition();
  private readonly free: number[];
  private readonly claims: number[][];
  private readonly held: number[][];

  constructor(total: number[]) {
    this.free = [...total];
    this.claims = Array.from({ length: threadCount() }, () => total.map(() => 0));
    this.held = this.claims.map((none) => [...none]);
  }

  claim(maximum: number[]): void {
    this.mutex.lock();
    this.claims[threadId()] = [...maximum];
    this.mutex.unlock();
  }

  request(amounts: number[]): void {
    this.mutex.lock();
    while (!this.tryToGrant(amounts)) this.released.wait();
    this.mutex.unlock();
  }

  release(amounts: number[]): void {
    this.mutex.lock();
    this.lend(amounts, -1);
    this.released.signalAll();
    this.mutex.unlock();
  }

  private tryToGrant(amounts: number[]): boolean {
    if (amounts.some((units, kind) => units > this.free[kind])) return false;
    this.lend(amounts, 1);
    return true;
  }

  private lend(amounts: number[], sign: number): void {
    const held = this.held[threadId()];
    amounts.forEach((units, kind) => {
      this.free[kind] -= sign * units;
      held[kind] += sign * units;
    });
  }
}
