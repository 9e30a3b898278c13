// assignment: ring-buffer
// expect: less
// why: Positions wrap at 7!, which not every capacity divides.
import { AtomicInt, pause } from "interleave";

const WRAP = 2 * 3 * 4 * 5 * 6 * 7;

export default class RingBuffer {
  private readonly slots: number[];
  private readonly head = new AtomicInt(0);
  private readonly tail = new AtomicInt(0);

  constructor(capacity: number) {
    this.slots = new Array<number>(capacity).fill(0);
  }

  put(value: number): void {
    const tail = this.tail.get();
    while ((tail - this.head.get() + WRAP) % WRAP === this.slots.length) pause();
    this.slots[tail % this.slots.length] = value;
    this.tail.set((tail + 1) % WRAP);
  }

  take(): number {
    const head = this.head.get();
    while (head === this.tail.get()) pause();
    const value = this.slots[head % this.slots.length];
    this.head.set((head + 1) % WRAP);
    return value;
  }
}
