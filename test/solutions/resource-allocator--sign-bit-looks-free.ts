// assignment: resource-allocator
// expect: less
// why: A busy bit is tested with > 0, so resources 31, 63 and 95, in the sign bits, always look free.
import { Mutex } from "interleave";

export default class Allocator {
  private readonly mutex = new Mutex();
  private readonly freed = this.mutex.newCondition();
  private readonly busy: number[];

  constructor(count: number) {
    this.busy = new Array<number>(Math.ceil(count / 32)).fill(0);
  }

  acquire(resources: number[]): void {
    this.mutex.lock();
    while (resources.some((resource) => this.isBusy(resource))) this.freed.wait();
    for (const resource of resources) this.busy[resource >> 5] |= 1 << (resource & 31);
    this.mutex.unlock();
  }

  release(resources: number[]): void {
    this.mutex.lock();
    for (const resource of resources) this.busy[resource >> 5] &= ~(1 << (resource & 31));
    this.freed.signalAll();
    this.mutex.unlock();
  }

  private isBusy(resource: number): boolean {
    return (this.busy[resource >> 5] & (1 << (resource & 31))) > 0;
  }
}
