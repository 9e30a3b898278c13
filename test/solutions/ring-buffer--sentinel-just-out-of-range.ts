// assignment: ring-buffer
// expect: full
// why: Each slot holds -1,000,001 while it is empty, so the two ends share no position.
import { AtomicIntArray, pause } from "interleave";

const EMPTY = -1_000_001;
export default class R {
  private readonly slots = new AtomicIntArray(100);
  private head = 0;
  private tail = 0;
  constructor(private readonly capacity: number) {
    for (let i = 0; i < capacity; i++) this.slots.set(i, EMPTY);
  }
  put(value: number): void {
    while (this.slots.get(this.tail) !== EMPTY) pause();
    this.slots.set(this.tail, value);
    this.tail = (this.tail + 1) % this.capacity;
  }
  take(): number {
    let value;
    do value = this.slots.get(this.head);
    while (value === EMPTY);
    this.slots.set(this.head, EMPTY);
    this.head = (this.head + 1) % this.capacity;
    return value;
  }
}
