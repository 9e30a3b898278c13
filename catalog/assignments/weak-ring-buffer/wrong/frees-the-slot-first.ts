// fails: Order with a producer and a consumer
// why: the producer may fill the slot again before the consumer has read it.
import { AtomicInt, pause } from "interleave";

export default class RingBuffer<T> {
  private readonly slots: (T | null)[];
  private readonly written = new AtomicInt(0);
  private readonly taken = new AtomicInt(0);

  constructor(private readonly capacity: number) {
    this.slots = new Array<T | null>(capacity).fill(null);
  }

  put(value: T): void {
    const position = this.written.get("relaxed");
    while (position - this.taken.get("acquire") === this.capacity) pause();
    this.slots[position % this.capacity] = value;
    this.written.set(position + 1, "release");
  }

  take(): T {
    const position = this.taken.get("relaxed");
    while (this.written.get("acquire") === position) pause();
    this.taken.set(position + 1, "release");
    return this.slots[position % this.capacity]!;
  }
}
