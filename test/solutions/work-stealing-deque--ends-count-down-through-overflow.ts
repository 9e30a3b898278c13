// assignment: work-stealing-deque
// expect: full
// why: Chase-Lev with ends that count downwards and wrap round the 32-bit range after two tasks.
import { AtomicInt, AtomicIntArray, sleep } from "interleave";

const START = -(2 ** 31) + 1;

const step = (position: number, by: number): number => (position + by) | 0;

export default class WorkStealingDeque {
  private readonly top = new AtomicInt(START);
  private readonly bottom = new AtomicInt(START);
  private readonly mask: number;
  private readonly tasks: AtomicIntArray;

  constructor(capacity: number) {
    this.mask = -1 >>> Math.clz32(capacity);
    this.tasks = new AtomicIntArray(this.mask + 1);
  }

  push(task: number): void {
    const bottom = this.bottom.get();
    this.tasks.set(bottom & this.mask, task);
    this.bottom.set(step(bottom, -1));
  }

  pop(): number | undefined {
    const bottom = this.bottom.get();
    const last = step(bottom, 1);
    this.bottom.set(last);
    const top = this.top.get();
    const others = step(top, -last);
    if (others > 0) return this.tasks.get(last & this.mask);
    const isWon = others === 0 && this.top.compareAndSet(top, step(top, -1));
    this.bottom.set(bottom);
    return isWon ? this.tasks.get(last & this.mask) : undefined;
  }

  steal(): number | undefined {
    for (let losses = 0; ; sleep(++losses ** 2)) {
      const top = this.top.get();
      if (step(top, -this.bottom.get()) <= 0) return undefined;
      const task = this.tasks.get(top & this.mask);
      if (this.top.compareAndSet(top, step(top, -1))) return task;
    }
  }
}
