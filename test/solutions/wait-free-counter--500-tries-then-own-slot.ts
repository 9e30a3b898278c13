// assignment: wait-free-counter
// expect: full
// why: A fast path tries a shared count 500 times, and the slow path uses one of exactly 12 slots.
import { AtomicInt, AtomicIntArray, threadCount, threadId } from "interleave";

export default class C {
  private readonly shared = new AtomicInt(0);
  private readonly slots = new AtomicIntArray(12);
  increment(): void {
    for (let i = 0; i < 500; i++) {
      const old = this.shared.get();
      if (this.shared.compareAndSet(old, old + 1)) return;
    }
    const me = threadId();
    this.slots.set(me, this.slots.get(me) + 1);
  }
  get(): number {
    let sum = this.shared.get();
    for (let i = 0; i < threadCount(); i++) sum += this.slots.get(i);
    return sum;
  }
}
