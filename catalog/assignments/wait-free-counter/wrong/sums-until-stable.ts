// fails: Reads are wait-free
// why: while increments keep coming, no two sums in a row are equal.
import { AtomicIntArray, threadCount, threadId } from "interleave";

export default class SlottedCounter {
  private readonly slots = new AtomicIntArray(threadCount());

  increment(): void {
    const me = threadId();
    this.slots.set(me, this.slots.get(me) + 1);
  }

  get(): number {
    for (;;) {
      const sum = this.sum();
      if (sum === this.sum()) return sum;
    }
  }

  private sum(): number {
    let sum = 0;
    for (let slot = 0; slot < this.slots.length; slot++) sum += this.slots.get(slot);
    return sum;
  }
}
