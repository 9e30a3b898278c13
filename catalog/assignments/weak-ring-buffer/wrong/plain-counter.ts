// fails: No data races
// why: the producer reads the consumer's counter, which is a plain field.
import { AtomicInt, pause } from "interleave";

export default class RingBuffer<T> {
  private readonly slots: (T | null)[];
  private readonly written = new AtomicInt(0);
  private taken = 0;

  constructor(private readonly capacity: number) {
    this.slots = new Array<T | null>(capacity).fill(null);
  }

  put(value: T): void {
    const position = this.written.get("relaxed");
    while (position - this.taken === this.capacity) pause();
    this.slots[position % this.capacity] = value;
    this.written.set(position + 1, "release");
  }

  take(): T {
    const position = this.taken;
    while (this.written.get("acquire") === position) pause();
    const value = this.slots[position % this.capacity]!;
    this.taken = position + 1;
    return value;
  }
}
