// fails: No deadlock or livelock
// why: Two threads that list the same resources in opposite orders can each hold one and wait for the other.
import { Mutex } from "interleave";

export default class Allocator {
  private readonly locks: Mutex[];

  constructor(count: number) {
    this.locks = Array.from({ length: count }, () => new Mutex());
  }

  acquire(resources: number[]): void {
    for (const resource of resources) this.locks[resource].lock();
  }

  release(resources: number[]): void {
    for (const resource of resources) this.locks[resource].unlock();
  }
}
