// fails: One thread puts and takes
// why: the buffer starts with every permit for values and none for room.
import { Mutex, Semaphore } from "interleave";

export default class SemaphoreBuffer {
  private readonly mutex = new Mutex();
  private readonly free = new Semaphore(0);
  private readonly filled: Semaphore;
  private readonly items: number[] = [];

  constructor(capacity: number) {
    this.filled = new Semaphore(capacity);
  }

  put(value: number): void {
    this.free.acquire();
    this.mutex.lock();
    this.items.push(value);
    this.mutex.unlock();
    this.filled.release();
  }

  take(): number {
    this.filled.acquire();
    this.mutex.lock();
    const value = this.items.shift()!;
    this.mutex.unlock();
    this.free.release();
    return value;
  }
}
