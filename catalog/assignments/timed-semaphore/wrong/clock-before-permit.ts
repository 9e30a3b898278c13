// fails: A time-out wastes no permit
// why: A waiter that was signalled sees that its time is over and leaves, and nobody wakes the next.
import { Mutex, now } from "interleave";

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
    const deadline = now() + timeout;
    this.mutex.lock();
    try {
      while (this.permits === 0) {
        const left = deadline - now();
        if (left <= 0) return false;
        this.released.wait(left);
        if (now() >= deadline) return false;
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
