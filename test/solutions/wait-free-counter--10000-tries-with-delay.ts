// assignment: wait-free-counter
// expect: full
// why: Tries a shared cell 10,000 times with a fixed delay, and then uses its own slot.
import { AtomicInt, AtomicIntArray, pause, threadCount, threadId } from "interleave";

function delay(): void {
  for (let i = 0; i * i < 2e8; i++) pause();
}

export default class WaitFreeCounter {
  private readonly shared = new AtomicInt(0);
  private readonly slots = new AtomicIntArray(threadCount());

  increment(): void {
    for (let tries = 0; tries < 10_000; tries++) {
      const seen = this.shared.get();
      if (this.shared.compareAndSet(seen, seen + 1)) return;
      delay();
    }
    this.slots.set(threadId(), this.slots.get(threadId()) + 1);
  }

  get(): number {
    let sum = this.shared.get();
    for (let thread = 0; thread < threadCount(); thread++) sum += this.slots.get(thread);
    return sum;
  }
}
