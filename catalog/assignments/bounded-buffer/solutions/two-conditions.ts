import { Mutex } from "interleave";

export default class BoundedBuffer {
  private readonly mutex = new Mutex();
  private readonly notFull = this.mutex.newCondition();
  private readonly notEmpty = this.mutex.newCondition();
  private readonly items: number[] = [];

  constructor(private readonly capacity: number) {}

  put(value: number): void {
    this.mutex.lock();
    try {
      while (this.items.length === this.capacity) this.notFull.wait();
      this.items.push(value);
      this.notEmpty.signal();
    } finally {
      this.mutex.unlock();
    }
  }

  take(): number {
    this.mutex.lock();
    try {
      while (this.items.length === 0) this.notEmpty.wait();
      this.notFull.signal();
      return this.items.shift()!;
    } finally {
      this.mutex.unlock();
    }
  }
}
