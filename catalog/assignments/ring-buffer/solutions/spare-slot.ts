import { AtomicInt, pause } from "interleave";

export default class RingBuffer {
  private readonly slots: number[];
  private readonly head = new AtomicInt(0);
  private readonly tail = new AtomicInt(0);

  constructor(capacity: number) {
    // One slot always stays empty, so that a full ring differs from an empty one.
    this.slots = new Array<number>(capacity + 1).fill(0);
  }

  put(value: number): void {
    const tail = this.tail.get();
    const next = (tail + 1) % this.slots.length;
    while (next === this.head.get()) pause();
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
