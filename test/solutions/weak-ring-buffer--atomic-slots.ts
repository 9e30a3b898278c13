// assignment: weak-ring-buffer
// expect: full
// why: the slots are atomic and there is no shared counter, so handing a slot back needs no ordering.
import { AtomicRefArray, pause } from "interleave";

export default class RingBuffer<T> {
  private readonly slots: AtomicRefArray<T | null>;
  private tail = 0;
  private head = 0;

  constructor(capacity: number) {
    this.slots = new AtomicRefArray<T | null>(capacity, null);
  }

  put(value: T): void {
    while (this.slots.get(this.tail, "relaxed") !== null) pause();
    this.slots.set(this.tail, value, "release");
    this.tail = (this.tail + 1) % this.slots.length;
  }

  take(): T {
    let value = this.slots.get(this.head, "acquire");
    while (value === null) value = this.slots.get(this.head, "acquire");
    this.slots.set(this.head, null, "relaxed");
    this.head = (this.head + 1) % this.slots.length;
    return value;
  }
}
