// fails: No deadlock and no locks
// why: it holds one value fewer than its capacity.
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
    while (position - this.taken.get("acquire") === this.capacity - 1) pause();
    this.slots[position % this.capacity] = value;
    this.written.set(position + 1, "release");
  }

  take(): T {
    const position = this.taken.get("relaxed");
    while (this.written.get("acquire") === position) pause();
    const value = this.slots[position % this.capacity]!;
    this.taken.set(position + 1, "release");
    return value;
  }
}
