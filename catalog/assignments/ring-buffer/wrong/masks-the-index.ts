// fails: Order in larger rings
// why: a bit mask wraps the index properly only when the capacity is a power of two.
import { AtomicInt, pause } from "interleave";

export default class RingBuffer {
  private readonly slots: number[];
  private readonly head = new AtomicInt(0);
  private readonly tail = new AtomicInt(0);

  constructor(private readonly capacity: number) {
    this.slots = new Array<number>(capacity).fill(0);
  }

  put(value: number): void {
    const tail = this.tail.get();
    while (tail - this.head.get() >= this.capacity) pause();
    this.slots[tail & (this.capacity - 1)] = value;
    this.tail.set(tail + 1);
  }

  take(): number {
    const head = this.head.get();
    while (this.tail.get() <= head) pause();
    const value = this.slots[head & (this.capacity - 1)];
    this.head.set(head + 1);
    return value;
  }
}
