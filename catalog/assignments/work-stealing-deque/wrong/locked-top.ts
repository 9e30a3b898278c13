// fails: Lock-free
// why: a thief that stops while it holds the flag stops the other thieves and the owner.
import { AtomicBool, AtomicInt, AtomicIntArray, pause } from "interleave";

export default class WorkStealingDeque {
  private readonly tasks: AtomicIntArray;
  private readonly busy = new AtomicBool(false);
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
    this.bottom.set(last);
    const top = this.top.get();
    if (top < last) return this.tasks.get(last % this.capacity);
    const won = top === last && this.advanceTop(top);
    this.bottom.set(last + 1);
    return won ? this.tasks.get(last % this.capacity) : undefined;
  }

  steal(): number | undefined {
    for (;;) {
      const top = this.top.get();
      if (top >= this.bottom.get()) return undefined;
      const task = this.tasks.get(top % this.capacity);
      if (this.advanceTop(top)) return task;
    }
  }

  private advanceTop(expected: number): boolean {
    while (this.busy.getAndSet(true)) pause();
    const isCurrent = this.top.get() === expected;
    if (isCurrent) this.top.set(expected + 1);
    this.busy.set(false);
    return isCurrent;
  }
}
