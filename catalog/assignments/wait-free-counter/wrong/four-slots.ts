// fails: Linearizable with more threads and calls
// why: with more than four threads, two share a slot and lose an increment.
import { AtomicIntArray, threadId } from "interleave";

export default class SlottedCounter {
  private readonly slots = new AtomicIntArray(4);

  increment(): void {
    const me = threadId() % this.slots.length;
    this.slots.set(me, this.slots.get(me) + 1);
  }

  get(): number {
    let sum = 0;
    for (let slot = 0; slot < this.slots.length; slot++) sum += this.slots.get(slot);
    return sum;
  }
}
