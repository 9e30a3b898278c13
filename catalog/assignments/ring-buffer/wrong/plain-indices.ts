// fails: No data races
// why: each thread spins on a plain field that the other writes.
import { pause } from "interleave";

export default class RingBuffer {
  private readonly slots: number[];
  private head = 0;
  private tail = 0;

  constructor(private readonly capacity: number) {
    this.slots = new Array<number>(capacity).fill(0);
  }

  put(value: number): void {
    const tail = this.tail;
    while (tail - this.head >= this.capacity) pause();
    this.slots[tail % this.capacity] = value;
    this.tail = tail + 1;
  }

  take(): number {
    const head = this.head;
    while (this.tail <= head) pause();
    const value = this.slots[head % this.capacity];
    this.head = head + 1;
    return value;
  }
}
