// assignment: bounded-buffer
// expect: full
// why: A waiter makes its own condition, and the call that wakes it finishes its work for it.
import { Condition, Mutex } from "interleave";

interface Waiter {
  value: number;
  isServed: boolean;
  readonly served: Condition;
}

export default class BoundedBuffer {
  private readonly mutex = new Mutex();
  private readonly items: number[] = [];
  private readonly producers: Waiter[] = [];
  private readonly consumers: Waiter[] = [];

  constructor(private readonly capacity: number) {}

  put(value: number): void {
    this.mutex.lock();
    const consumer = this.consumers.pop();
    if (consumer) this.serve(consumer, value);
    else if (this.items.length < this.capacity) this.items.unshift(value);
    else this.waitIn(this.producers, value);
    this.mutex.unlock();
  }

  take(): number {
    this.mutex.lock();
    try {
      const value = this.items.pop();
      if (value === undefined) return this.waitIn(this.consumers, 0);
      const producer = this.producers.pop();
      if (producer) {
        this.items.unshift(producer.value);
        this.serve(producer, 0);
      }
      return value;
    } finally {
      this.mutex.unlock();
    }
  }

  private serve(waiter: Waiter, value: number): void {
    Object.assign(waiter, { value, isServed: true });
    waiter.served.signal();
  }

  private waitIn(line: Waiter[], value: number): number {
    const waiter: Waiter = { value, isServed: false, served: this.mutex.newCondition() };
    line.push(waiter);
    do waiter.served.wait();
    while (!waiter.isServed);
    return waiter.value;
  }
}
