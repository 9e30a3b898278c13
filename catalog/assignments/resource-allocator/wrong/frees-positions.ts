// fails: One thread acquires and releases
// why: release() frees the positions in the list, not the resources at them.
import { Mutex } from "interleave";

export default class Allocator {
  private readonly mutex = new Mutex();
  private readonly freed = this.mutex.newCondition();
  private readonly taken: boolean[];

  constructor(count: number) {
    this.taken = new Array<boolean>(count).fill(false);
  }

  acquire(resources: number[]): void {
    this.mutex.lock();
    while (resources.some((resource) => this.taken[resource])) this.freed.wait();
    for (const resource of resources) this.taken[resource] = true;
    this.mutex.unlock();
  }

  release(resources: number[]): void {
    this.mutex.lock();
    for (let index = 0; index < resources.length; index++) this.taken[index] = false;
    this.freed.signalAll();
    this.mutex.unlock();
  }
}
