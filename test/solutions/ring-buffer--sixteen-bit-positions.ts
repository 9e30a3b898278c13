// assignment: ring-buffer
// expect: less
// why: Positions wrap at 65,536, which capacity 3 does not divide. Values 65,536 and 65,537 both go to slot 0, and if both are in the buffer one is lost.
import { AtomicInt, pause } from "interleave";

export default class RingBuffer {
  private readonly slots: number[];
  private readonly head = new AtomicInt(0);
  private readonly tail = new AtomicInt(0);

  constructor(private readonly capacity: number) {
    this.slots = new Array<number>(capacity).fill(0);
  }

  put(value: number): void {
    const tail = this.tail.get();
    while (((tail - this.head.get()) & 0xffff) === this.capacity) pause();
    this.slots[tail % this.capacity] = value;
    this.tail.set((tail + 1) & 0xffff);
  }

  take(): number {
    const head = this.head.get();
    while (this.tail.get() === head) pause();
    const value = this.slots[head % this.capacity];
    this.head.set((head + 1) & 0xffff);
    return value;
  }
}
