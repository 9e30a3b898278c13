// assignment: work-stealing-deque
// expect: full
// why: The array has a slot for each of the 70,000 pushes that the statement allows.
import { AtomicInt, AtomicIntArray } from "interleave";

export default class D {
  private readonly tasks = new AtomicIntArray(70_000);
  private readonly top = new AtomicInt(0);
  private readonly bottom = new AtomicInt(0);
  push(task: number): void {
    const b = this.bottom.get();
    this.tasks.set(b, task);
    this.bottom.set(b + 1);
  }
  pop(): number | undefined {
    const b = this.bottom.get() - 1;
    this.bottom.set(b);
    const t = this.top.get();
    if (t > b) {
      this.bottom.set(t);
      return undefined;
    }
    const task = this.tasks.get(b);
    if (t < b) return task;
    const won = this.top.compareAndSet(t, t + 1);
    this.bottom.set(t + 1);
    return won ? task : undefined;
  }
  steal(): number | undefined {
    for (;;) {
      const t = this.top.get();
      if (t >= this.bottom.get()) return undefined;
      const task = this.tasks.get(t);
      if (this.top.compareAndSet(t, t + 1)) return task;
    }
  }
}
