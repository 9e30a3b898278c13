// fails: A wait times out when its time is over
// why: A timed wait can end early, and this takes any wake-up for the end of its time.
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
      if (this.permits === 0 && timeout > 0) this.released.wait(timeout);
      if (this.permits === 0) return false;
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
