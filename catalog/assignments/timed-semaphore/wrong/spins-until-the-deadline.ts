// fails: Threads with a time-out sleep too
// why: tryAcquire() lets go of the mutex and takes it again, in place of waiting.
import { interrupted, InterruptedError, Mutex, now } from "interleave";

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
        if (interrupted()) throw new InterruptedError();
        this.mutex.unlock();
        this.mutex.lock();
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
