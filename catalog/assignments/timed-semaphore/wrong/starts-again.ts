// fails: A wait times out when its time is over
// why: Each wake-up starts the whole time-out again, so it never ends.
import { Mutex } from "interleave";

export default class TimedSemaphore {
  private readonly mutex = new Mutex();
  private readonly released = this.mutex.newCondition();

  constructor(private permits: number) {}

  acquire(): void {
    this.mutex.lock();
    try {
      while (this.permits === 0) this.released.wait();
      this.permits--;
    } finally {
      this.mutex.unlock();
    }
  }

  tryAcquire(timeout: number): boolean {
    this.mutex.lock();
    try {
      while (this.permits === 0) {
        if (timeout === 0) return false;
        this.released.wait(timeout);
      }
      this.permits--;
      return true;
    } finally {
      this.mutex.unlock();
    }
  }

  release(): void {
    this.mutex.lock();
    this.permits++;
    this.released.signal();
    this.mutex.unlock();
  }
}
