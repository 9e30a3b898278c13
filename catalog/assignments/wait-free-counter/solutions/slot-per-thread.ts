import { AtomicIntArray, threadCount, threadId } from "interleave";

// The total only grows, and by one at a time, so any sum read here was the total at some moment of the call.
export default class SlottedCounter {
  private readonly slots = new AtomicIntArray(threadCount());

  increment(): void {
    const me = threadId();
    this.slots.set(me, this.slots.get(me) + 1);
  }

  get(): number {
    let sum = 0;
    for (let slot = 0; slot < this.slots.length; slot++) sum += this.slots.get(slot);
    return sum;
  }
}
