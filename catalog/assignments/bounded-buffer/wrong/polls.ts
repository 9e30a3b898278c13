// fails: Waiting threads sleep
// why: a consumer unlocks and locks again until there is a value, and never sleeps.
import { Mutex } from "interleave";

export default class BoundedBuffer {
  private readonly mutex = new Mutex(true);
  private readonly notFull = this.mutex.newCondition();
  private readonly items: number[] = [];

  constructor(private readonly capacity: number) {}

  put(value: number): void {
    this.mutex.lock();
    try {
      while (this.items.length === this.capacity) this.notFull.wait();
      this.items.push(value);
    } finally {
      this.mutex.unlock();
    }
  }

  take(): number {
    this.mutex.lock();
    try {
      while (this.items.length === 0) {
        this.mutex.unlock();
        this.mutex.lock();
      }
      this.notFull.signal();
      return this.items.shift()!;
    } finally {
      this.mutex.unlock();
    }
  }
}
