// fails: No data races
import { AtomicInt, AtomicIntArray } from "interleave";

export default class WorkStealingDeque {
  private readonly tasks: AtomicIntArray;
  private readonly top = new AtomicInt(0);
  private bottom = 0;

  constructor(private readonly capacity: number) {
    this.tasks = new AtomicIntArray(capacity);
  }

  push(task: number): void {
    const bottom = this.bottom;
    this.tasks.set(bottom % this.capacity, task);
    this.bottom = bottom + 1;
  }

  pop(): number | undefined {
    const last = this.bottom - 1;
    this.bottom = last;
    const top = this.top.get();
    if (top < last) return this.tasks.get(last % this.capacity);
    const won = top === last && this.top.compareAndSet(top, top + 1);
    this.bottom = last + 1;
    return won ? this.tasks.get(last % this.capacity) : undefined;
  }

  steal(): number | undefined {
    for (;;) {
      const top = this.top.get();
      if (top >= this.bottom) return undefined;
      const task = this.tasks.get(top % this.capacity);
      if (this.top.compareAndSet(top, top + 1)) return task;
    }
  }
}
