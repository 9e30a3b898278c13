import { AtomicInt, AtomicStampedRef } from "interleave";

export default class WorkStealingDeque {
  private readonly tasks: number[];
  /** The stamp counts the times that both ends have gone back to slot 0. */
  private readonly top = new AtomicStampedRef<number>(0, 0);
  private readonly bottom = new AtomicInt(0);

  constructor(capacity: number) {
    this.tasks = new Array<number>(capacity).fill(0);
  }

  push(task: number): void {
    const bottom = this.bottom.get();
    this.tasks[bottom] = task;
    this.bottom.set(bottom + 1);
  }

  pop(): number | undefined {
    const last = this.bottom.get() - 1;
    if (last < 0) return undefined;
    this.bottom.set(last);
    const [top, stamp] = this.top.get();
    if (top < last) return this.tasks[last];
    this.bottom.set(0);
    if (top === last && this.top.compareAndSet(top, 0, stamp, stamp + 1)) return this.tasks[last];
    this.top.set(0, stamp + 1);
    return undefined;
  }

  steal(): number | undefined {
    for (;;) {
      const [top, stamp] = this.top.get();
      if (top >= this.bottom.get()) return undefined;
      const task = this.tasks[top];
      if (this.top.compareAndSet(top, top + 1, stamp, stamp)) return task;
    }
  }
}
