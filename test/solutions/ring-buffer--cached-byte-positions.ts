// assignment: ring-buffer
// expect: full
// why: Positions wrap at 8 bits over 128 slots, and each end caches the other's.
import { AtomicInt } from "interleave";

export default class R {
  private readonly slots = new Array<number>(128).fill(0);
  private readonly head = new AtomicInt(0);
  private readonly tail = new AtomicInt(0);
  private seenHead = 0;
  private seenTail = 0;
  constructor(private readonly capacity: number) {}
  put(value: number): void {
    const tail = this.tail.get();
    while (((tail - this.seenHead) & 255) === this.capacity) this.seenHead = this.head.get();
    this.slots[tail & 127] = value;
    this.tail.set((tail + 1) & 255);
  }
  take(): number {
    const head = this.head.get();
    while (head === this.seenTail) this.seenTail = this.tail.get();
    const value = this.slots[head & 127];
    this.head.set((head + 1) & 255);
    return value;
  }
}
