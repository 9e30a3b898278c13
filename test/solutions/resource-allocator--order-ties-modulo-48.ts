// assignment: resource-allocator
// expect: less
// why: Resources that are 48 apart are locked in the order given.
import { Mutex } from "interleave";

export default class Allocator {
  private readonly locks: Mutex[];

  constructor(count: number) {
    this.locks = Array.from({ length: count }, () => new Mutex());
  }

  acquire(resources: number[]): void {
    for (const resource of resources.toSorted((a, b) => (a % 48) - (b % 48))) this.locks[resource].lock();
  }

  release(resources: number[]): void {
    for (const resource of resources) this.locks[resource].unlock();
  }
}
