// fails: A call costs the same at any length
// why: every call copies all the values.
import { AtomicRef } from "interleave";

export default class LockFreeQueue {
  private readonly values = new AtomicRef<readonly number[]>([]);

  enqueue(value: number): void {
    for (;;) {
      const old = this.values.get();
      const longer = [...old, value];
      if (this.values.compareAndSet(old, longer)) return;
    }
  }

  dequeue(): number | undefined {
    for (;;) {
      const old = this.values.get();
      if (old.length === 0) return undefined;
      const rest = old.slice(1);
      if (this.values.compareAndSet(old, rest)) return old[0];
    }
  }
}
