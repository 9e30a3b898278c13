// assignment: bounded-buffer
// expect: less
// why: With a capacity over 72, a producer stays asleep until two slots are free, though one is enough.
import { Mutex } from "interleave";

const SLOTS_PER_WAKE_UP = 72;

export default class BoundedBuffer {
  private readonly mutex = new Mutex();
  private readonly notFull = this.mutex.newCondition();
  private readonly notEmpty = this.mutex.newCondition();
  private readonly items: number[] = [];
  private readonly batch: number;

  constructor(private readonly capacity: number) {
    this.batch = Math.ceil(capacity / SLOTS_PER_WAKE_UP);
  }

  put(value: number): void {
    this.mutex.lock();
    while (this.items.length === this.capacity) this.notFull.wait();
    this.items.push(value);
    this.notEmpty.signal();
    this.mutex.unlock();
  }

  take(): number {
    this.mutex.lock();
    while (this.items.length === 0) this.notEmpty.wait();
    const value = this.items.shift()!;
    if (this.capacity - this.items.length >= this.batch) this.notFull.signalAll();
    this.mutex.unlock();
    return value;
  }
}
