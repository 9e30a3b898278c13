import { AtomicInt, fence } from "interleave";

/** Each side remembers the other's counter, and looks again, with a fence, only when that would make it wait. */
export default class RingBuffer<T> {
  private readonly slots: (T | null)[];
  private readonly written = new AtomicInt(0);
  private readonly taken = new AtomicInt(0);
  private takenAsLastSeen = 0;
  private writtenAsLastSeen = 0;

  constructor(private readonly capacity: number) {
    this.slots = new Array<T | null>(capacity).fill(null);
  }

  put(value: T): void {
    const position = this.written.get("relaxed");
    while (position - this.takenAsLastSeen === this.capacity) {
      this.takenAsLastSeen = this.taken.get("relaxed");
      fence("acquire");
    }
    this.slots[position % this.capacity] = value;
    fence("release");
    this.written.set(position + 1, "relaxed");
  }

  take(): T {
    const position = this.taken.get("relaxed");
    while (this.writtenAsLastSeen === position) {
      this.writtenAsLastSeen = this.written.get("relaxed");
      fence("acquire");
    }
    const value = this.slots[position % this.capacity]!;
    fence("release");
    this.taken.set(position + 1, "relaxed");
    return value;
  }
}
