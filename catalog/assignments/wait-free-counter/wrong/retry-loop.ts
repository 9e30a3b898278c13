// fails: Increments are wait-free
// why: one thread's compareAndSet can fail every time.
import { AtomicInt } from "interleave";

export default class Counter {
  private readonly count = new AtomicInt(0);

  increment(): void {
    for (;;) {
      const count = this.count.get();
      if (this.count.compareAndSet(count, count + 1)) return;
    }
  }

  get(): number {
    return this.count.get();
  }
}
