// assignment: monitor-semaphore
// expect: less
// why: The counts wrap at 4,096 and are compared with >=. After 4,095 pairs, release() wraps its count to 0 and acquire() sleeps beside a free permit.
import { Mutex } from "interleave";

export default class CountingSemaphore {
  private readonly mutex = new Mutex();
  private readonly available = this.mutex.newCondition();
  private taken = 0;

  constructor(private given: number) {}

  acquire(): void {
    this.mutex.lock();
    while (this.taken >= this.given) this.available.wait();
    this.taken = (this.taken + 1) % 4096;
    this.mutex.unlock();
  }

  release(): void {
    this.mutex.lock();
    this.given = (this.given + 1) % 4096;
    this.available.signal();
    this.mutex.unlock();
  }
}
