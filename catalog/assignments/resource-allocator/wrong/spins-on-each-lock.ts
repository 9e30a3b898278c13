// fails: Waiting threads sleep
// why: A thread keeps trying a lock that is taken.
import { Mutex } from "interleave";

export default class Allocator {
  private readonly locks: Mutex[];

  constructor(count: number) {
    this.locks = Array.from({ length: count }, () => new Mutex());
  }

  acquire(resources: number[]): void {
    for (const resource of resources.toSorted((a, b) => a - b)) {
      while (!this.locks[resource].tryLock()) {}
    }
  }

  release(resources: number[]): void {
    for (const resource of resources) this.locks[resource].unlock();
  }
}
