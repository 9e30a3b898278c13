// fails: Calls return on one thread
// why: compareAndSet expects the new count, so it never succeeds.
import { AtomicInt } from "interleave";

export default class Counter {
  private readonly count = new AtomicInt(0);

  increment(): void {
    for (;;) {
      const count = this.count.get();
      if (this.count.compareAndSet(count + 1, count)) return;
    }
  }

  get(): number {
    return this.count.get();
  }
}
