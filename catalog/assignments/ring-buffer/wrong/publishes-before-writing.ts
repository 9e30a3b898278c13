// fails: Order with a producer and a consumer
// why: the consumer can see the new tail and read the slot before the value is in it.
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
    this.tail.set(tail + 1);
    this.slots[tail % this.capacity] = value;
  }

  take(): number {
    const head = this.head.get();
    while (this.tail.get() <= head) pause();
    const value = this.slots[head % this.capacity];
    this.head.set(head + 1);
    return value;
  }
}
