// fails: No data races
// why: release() reads the number of waiters after it has given up the mutex.
import { Mutex } from "interleave";

export default class CountingSemaphore {
  private readonly mutex = new Mutex();
  private readonly available = this.mutex.newCondition();
  private waiters = 0;

  constructor(private permits: number) {}

  acquire(): void {
    this.mutex.lock();
    while (this.permits === 0) {
      this.waiters++;
      this.available.wait();
      this.waiters--;
    }
    this.permits--;
    this.mutex.unlock();
  }

  release(): void {
    this.mutex.lock();
    this.permits++;
    this.mutex.unlock();
    if (this.waiters === 0) return;
    this.mutex.lock();
    this.available.signal();
    this.mutex.unlock();
  }
}
