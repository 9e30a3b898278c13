import { Mutex } from "interleave";

export default class BoundedBuffer {
  private readonly mutex = new Mutex();
  private readonly changed = this.mutex.newCondition();
  private readonly items: number[] = [];

  constructor(private readonly capacity: number) {}

  put(value: number): void {
    this.mutex.lock();
    try {
      while (this.items.length === this.capacity) this.changed.wait();
      this.items.push(value);
      this.changed.signalAll();
    } finally {
      this.mutex.unlock();
    }
  }

  take(): number {
    this.mutex.lock();
    try {
      while (this.items.length === 0) this.changed.wait();
      this.changed.signalAll();
      return this.items.shift()!;
    } finally {
      this.mutex.unlock();
    }
  }
}
