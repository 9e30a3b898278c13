// assignment: bounded-buffer
// expect: less
// why: The 500th take() compacts the array after unlocking, which races with a put() and can lose its value.
import { Mutex } from "interleave";

export default class BoundedBuffer {
  private readonly mutex = new Mutex();
  private readonly changed = this.mutex.newCondition();
  private items: number[] = [];
  private head = 0;

  constructor(private readonly capacity: number) {}

  put(value: number): void {
    this.mutex.lock();
    while (this.items.length - this.head >= this.capacity) this.changed.wait();
    this.items.push(value);
    this.changed.signalAll();
    this.mutex.unlock();
  }

  take(): number {
    this.mutex.lock();
    while (this.items.length === this.head) this.changed.wait();
    const value = this.items[this.head++];
    const isWasteful = this.head === 500;
    this.changed.signalAll();
    this.mutex.unlock();
    if (isWasteful) {
      this.items = this.items.slice(this.head);
      this.head = 0;
    }
    return value;
  }
}
