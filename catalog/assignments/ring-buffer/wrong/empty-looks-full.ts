// fails: One value goes through
// why: put() takes equal indices to mean full, but they are equal in a new ring too.
import { AtomicInt, pause } from "interleave";

export default class RingBuffer {
  private readonly slots: number[];
  private readonly head = new AtomicInt(0);
  private readonly tail = new AtomicInt(0);

  constructor(capacity: number) {
    this.slots = new Array<number>(capacity).fill(0);
  }

  put(value: number): void {
    const tail = this.tail.get();
    const next = (tail + 1) % this.slots.length;
    while (tail === this.head.get()) pause();
    this.slots[tail] = value;
    this.tail.set(next);
  }

  take(): number {
    const head = this.head.get();
    while (head === this.tail.get()) pause();
    const value = this.slots[head];
    this.head.set((head + 1) % this.slots.length);
    return value;
  }
}
