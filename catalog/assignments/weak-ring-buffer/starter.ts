import { AtomicInt } from "interleave";

export default class RingBuffer<T> {
  private readonly slots: (T | null)[];
  private readonly written = new AtomicInt(0);
  private readonly taken = new AtomicInt(0);

  constructor(private readonly capacity: number) {
    this.slots = new Array<T | null>(capacity).fill(null);
  }

  put(value: T): void {
    // Wait for room, fill a slot, and tell the consumer.
  }

  take(): T {
    // Wait for a value, read its slot, and tell the producer.
    return this.slots[0]!;
  }
}
