// assignment: resource-allocator
// expect: full
// why: Registers as the last claimant of every resource in one go, then waits for each earlier claimant.
import { Mutex, Semaphore } from "interleave";

export default class Allocator {
  private readonly mutex = new Mutex();
  /** For each resource in use, the claims on it, oldest first. */
  private readonly claims: Record<string, Semaphore[] | undefined> = {};

  acquire(resources: number[]): void {
    const granted = new Semaphore(0);
    this.mutex.lock();
    const contested = resources.filter((resource) => (this.claims[`r${resource}`] ??= []).push(granted) > 1);
    this.mutex.unlock();
    contested.forEach(() => granted.acquire());
  }

  release(resources: number[]): void {
    this.mutex.lock();
    for (const resource of resources) {
      const line = this.claims[`r${resource}`]!;
      line.shift();
      line.at(0)?.release();
    }
    this.mutex.unlock();
  }
}
