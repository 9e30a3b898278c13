// assignment: lock-free-stack
// expect: full
// why: Every call replaces the whole array, which holds at most the promised 1,000 values.
import { AtomicRef } from "interleave";

export default class S {
  private readonly items = new AtomicRef<readonly number[]>([]);
  push(value: number): void {
    for (;;) {
      const old = this.items.get();
      if (old.length >= 1000) throw new RangeError("full");
      if (this.items.compareAndSet(old, [...old, value])) return;
    }
  }
  pop(): number | undefined {
    for (;;) {
      const old = this.items.get();
      if (old.length === 0) return undefined;
      if (this.items.compareAndSet(old, old.slice(0, -1))) return old[old.length - 1];
    }
  }
}
