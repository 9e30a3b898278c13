// fails: Waiting threads sleep
// why: a consumer tries for a permit again and again, and never sleeps.
import { Mutex, Semaphore, pause } from "interleave";

export default class SemaphoreBuffer {
  private readonly mutex = new Mutex();
  private readonly filled = new Semaphore(0);
  private readonly free: Semaphore;
  private readonly items: number[] = [];

  constructor(capacity: number) {
    this.free = new Semaphore(capacity);
  }

  put(value: number): void {
    this.free.acquire();
    this.mutex.lock();
    this.items.push(value);
    this.mutex.unlock();
    this.filled.release();
  }

  take(): number {
    while (!this.filled.tryAcquire()) pause();
    this.mutex.lock();
    const value = this.items.shift()!;
    this.mutex.unlock();
    this.free.release();
    return value;
  }
}
