// fails: Linearizable
// why: thieves can reach the last task between the look at the top and the move of the bottom.
import { AtomicInt, AtomicIntArray } from "interleave";

export default class WorkStealingDeque {
  private readonly tasks: AtomicIntArray;
  private readonly top = new AtomicInt(0);
  private readonly bottom = new AtomicInt(0);

  constructor(private readonly capacity: number) {
    this.tasks = new AtomicIntArray(capacity);
  }

  push(task: number): void {
    const bottom = this.bottom.get();
    this.tasks.set(bottom % this.capacity, task);
    this.bottom.set(bottom + 1);
  }

  pop(): number | undefined {
    const last = this.bottom.get() - 1;
    const top = this.top.get();
    this.bottom.set(last);
    if (top < last) return this.tasks.get(last % this.capacity);
    const won = top === last && this.top.compareAndSet(top, top + 1);
    this.bottom.set(last + 1);
    return won ? this.tasks.get(last % this.capacity) : undefined;
  }

  steal(): number | undefined {
    for (;;) {
      const top = this.top.get();
      if (top >= this.bottom.get()) return undefined;
      const task = this.tasks.get(top % this.capacity);
      if (this.top.compareAndSet(top, top + 1)) return task;
    }
  }
}
