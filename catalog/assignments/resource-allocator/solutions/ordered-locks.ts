import { Mutex } from "interleave";

export default class Allocator {
  private readonly locks: Mutex[];

  constructor(count: number) {
    this.locks = Array.from({ length: count }, () => new Mutex());
  }

  acquire(resources: number[]): void {
    for (const resource of resources.toSorted((a, b) => a - b)) this.locks[resource].lock();
  }

  release(resources: number[]): void {
    for (const resource of resources) this.locks[resource].unlock();
  }
}
