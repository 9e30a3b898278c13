// fails: No deadlock or lost wake-up
// why: A grant that was only tried is not taken back.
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
    return this.isSafe();
  }

  private lend(amounts: number[], sign: number): void {
    const held = this.held[threadId()];
    amounts.forEach((units, kind) => {
      this.free[kind] -= sign * units;
      held[kind] += sign * units;
    });
  }

  private isSafe(): boolean {
    const free = [...this.free];
    const unfinished = this.claims.map((_, thread) => thread);
    const canFinish = (thread: number): boolean =>
      this.claims[thread].every((units, kind) => units - this.held[thread][kind] <= free[kind]);
    while (unfinished.length > 0) {
      const place = unfinished.findIndex(canFinish);
      if (place < 0) return false;
      const [thread] = unfinished.splice(place, 1);
      this.held[thread].forEach((units, kind) => (free[kind] += units));
    }
    return true;
  }
}
