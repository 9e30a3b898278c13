// assignment: ring-buffer
// expect: less
// why: Near 30,000 the producer lowers the two counters one by one, and in between an empty buffer has a value.
import { AtomicInt, pause } from "interleave";

const REBASE_NEAR = 30_000;

export default class RingBuffer {
  private readonly slots: number[];
  private readonly head = new AtomicInt(0);
  private readonly tail = new AtomicInt(0);
  /** A whole number of laps, so that lowering a counter by it keeps its slot. */
  private readonly span: number;

  constructor(private readonly capacity: number) {
    this.slots = new Array<number>(capacity).fill(0);
    this.span = REBASE_NEAR - (REBASE_NEAR % capacity);
  }

  put(value: number): void {
    if (this.head.get() >= this.span) {
      this.head.getAndAdd(-this.span);
      this.tail.getAndAdd(-this.span);
    }
    const tail = this.tail.get();
    while (tail - this.head.get() === this.capacity) pause();
    this.slots[tail % this.capacity] = value;
    this.tail.set(tail + 1);
  }

  take(): number {
    while (this.head.get() >= this.tail.get()) pause();
    const value = this.slots[this.head.get() % this.capacity];
    this.head.getAndAdd(1);
    return value;
  }
}
