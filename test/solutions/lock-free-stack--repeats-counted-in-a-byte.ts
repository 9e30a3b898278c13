// assignment: lock-free-stack
// expect: less
// why: Equal values share a node, whose count wraps at 256.
import { AtomicRef } from "interleave";

class Run {
  constructor(readonly value: number, readonly repeats: number, readonly next: Run | null) {}
}

export default class Stack {
  private readonly top = new AtomicRef<Run | null>(null);

  push(value: number): void {
    for (;;) {
      const top = this.top.get();
      const run = top !== null && top.value === value ? new Run(value, (top.repeats + 1) & 0xff, top.next) : new Run(value, 0, top);
      if (this.top.compareAndSet(top, run)) return;
    }
  }

  pop(): number | undefined {
    for (;;) {
      const top = this.top.get();
      if (top === null) return undefined;
      const rest = top.repeats === 0 ? top.next : new Run(top.value, top.repeats - 1, top.next);
      if (this.top.compareAndSet(top, rest)) return top.value;
    }
  }
}
