// fails: An interrupt ends a wait
// why: The error leaves acquire() with the mutex still held.
import { Mutex, now } from "interleave";

export default class TimedSemaphore {
  private readonly mutex = new Mutex();
  private readonly released = this.mutex.newCondition();

  constructor(private permits: number) {}

  acquire(): void {
    this.mutex.lock();
    while (this.permits === 0) this.released.wait();
    this.permits--;
    this.mutex.unlock();
  }

  tryAcquire(timeout: number): boolean {
    const deadline = now() + timeout;
    this.mutex.lock();
    try {
      while (this.permits === 0) {
        const left = deadline - now();
        if (left <= 0) return false;
        this.released.wait(left);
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
