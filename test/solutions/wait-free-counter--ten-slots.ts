// assignment: wait-free-counter
// expect: less
// why: Threads 0 and 10 share a slot. Both read it before either writes, and one increment is lost.
import { AtomicIntArray, threadCount, threadId } from "interleave";

export default class Counter {
  private readonly slots = new AtomicIntArray(Math.min(threadCount(), 10));

  increment(): void {
    const slot = threadId() % this.slots.length;
    this.slots.set(slot, this.slots.get(slot) + 1);
  }

  get(): number {
    let sum = 0;
    for (let slot = 0; slot < this.slots.length; slot++) sum += this.slots.get(slot);
    return sum;
  }
}
