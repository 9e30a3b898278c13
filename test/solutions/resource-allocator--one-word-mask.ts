// assignment: resource-allocator
// expect: less
// why: Resources 1 and 33 share a bit, so acquire([33]) waits for ever for a stranger that holds [1].
import { Mutex } from "interleave";

function maskOf(resources: number[]): number {
  return resources.reduce((mask, resource) => mask | (1 << resource), 0);
}

export default class Allocator {
  private readonly mutex = new Mutex();
  private readonly freed = this.mutex.newCondition();
  private taken = 0;

  acquire(resources: number[]): void {
    const mask = maskOf(resources);
    this.mutex.lock();
    while ((this.taken & mask) !== 0) this.freed.wait();
    this.taken |= mask;
    this.mutex.unlock();
  }

  release(resources: number[]): void {
    const mask = maskOf(resources);
    this.mutex.lock();
    this.taken &= ~mask;
    this.freed.signalAll();
    this.mutex.unlock();
  }
}
