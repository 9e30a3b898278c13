// fails: No seq_cst
// why: it is correct, but every access has the strongest ordering.
import { AtomicInt, pause } from "interleave";

export default class RingBuffer<T> {
  private readonly slots: (T | null)[];
  private readonly written = new AtomicInt(0);
  private readonly taken = new AtomicInt(0);

  constructor(private readonly capacity: number) {
    this.slots = new Array<T | null>(capacity).fill(null);
  }

  put(value: T): void {
    const position = this.written.get();
    while (position - this.taken.get() === this.capacity) pause();
    this.slots[position % this.capacity] = value;
    this.written.set(position + 1);
  }

  take(): T {
    const position = this.taken.get();
    while (this.written.get() === position) pause();
    const value = this.slots[position % this.capacity]!;
    this.taken.set(position + 1);
    return value;
  }
}
