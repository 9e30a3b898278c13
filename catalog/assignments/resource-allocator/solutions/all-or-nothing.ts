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
    for (const resource of resources) this.taken[resource] = false;
    this.freed.signalAll();
    this.mutex.unlock();
  }
}
