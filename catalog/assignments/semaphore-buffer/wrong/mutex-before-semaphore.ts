// fails: No deadlock
// why: a thread sleeps on a semaphore while holding the mutex that its waker needs.
import { Mutex, Semaphore } from "interleave";

export default class SemaphoreBuffer {
  private readonly mutex = new Mutex();
  private readonly filled = new Semaphore(0);
  private readonly free: Semaphore;
  private readonly items: number[] = [];

  constructor(capacity: number) {
    this.free = new Semaphore(capacity);
  }

  put(value: number): void {
    this.mutex.lock();
    this.free.acquire();
    this.items.push(value);
    this.filled.release();
    this.mutex.unlock();
  }

  take(): number {
    this.mutex.lock();
    this.filled.acquire();
    const value = this.items.shift()!;
    this.free.release();
    this.mutex.unlock();
    return value;
  }
}
