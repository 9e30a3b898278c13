// assignment: work-stealing-deque
// expect: less
// why: A thief that loses 64 races in a row returns undefined, though the owner has kept the deque from ever being empty.
import { AtomicInt } from "interleave";

export default class WorkStealingDeque {
  private readonly tasks: number[];
  private readonly top = new AtomicInt(0);
  private readonly bottom = new AtomicInt(0);

  constructor(capacity: number) {
    this.tasks = new Array<number>(capacity + 1).fill(0);
  }

  push(task: number): void {
    const bottom = this.bottom.get();
    this.tasks[bottom % this.tasks.length] = task;
    this.bottom.set(bottom + 1);
  }

  pop(): number | undefined {
    const last = this.bottom.get() - 1;
    this.bottom.set(last);
    const top = this.top.get();
    if (top < last) return this.tasks[last % this.tasks.length];
    const won = top === last && this.top.compareAndSet(top, top + 1);
    this.bottom.set(last + 1);
    return won ? this.tasks[last % this.tasks.length] : undefined;
  }

  steal(): number | undefined {
    for (let tries = 0; tries < 64; tries++) {
      const top = this.top.get();
      if (top >= this.bottom.get()) return undefined;
      const task = this.tasks[top % this.tasks.length];
      if (this.top.compareAndSet(top, top + 1)) return task;
    }
    return undefined;
  }
}
