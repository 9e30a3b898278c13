// assignment: monitor-semaphore
// expect: full
// why: It looks again after a wake-up by calling itself.
import { Mutex } from "interleave";

export default class S {
  private readonly mutex = new Mutex();
  private readonly free = this.mutex.newCondition();
  constructor(private permits: number) {}
  private takePermit(): void {
    if (this.permits > 0) {
      this.permits--;
      return;
    }
    this.free.wait();
    this.takePermit();
  }
  acquire(): void {
    this.mutex.lock();
    this.takePermit();
    this.mutex.unlock();
  }
  release(): void {
    this.mutex.lock();
    this.permits++;
    this.free.signal();
    this.mutex.unlock();
  }
}
