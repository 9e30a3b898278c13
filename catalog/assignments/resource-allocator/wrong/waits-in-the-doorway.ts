// fails: A waiting thread does not hold up strangers
// why: A thread keeps the shared mutex while it waits for a resource, so nobody else can ask for anything.
import { Mutex } from "interleave";

export default class Allocator {
  private readonly doorway = new Mutex();
  private readonly locks: Mutex[];

  constructor(count: number) {
    this.locks = Array.from({ length: count }, () => new Mutex());
  }

  acquire(resources: number[]): void {
    this.doorway.lock();
    for (const resource of resources) this.locks[resource].lock();
    this.doorway.unlock();
  }

  release(resources: number[]): void {
    for (const resource of resources) this.locks[resource].unlock();
  }
}
