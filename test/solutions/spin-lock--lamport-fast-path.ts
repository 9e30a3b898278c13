// assignment: spin-lock
// expect: full
// why: Lamport's fast mutual exclusion, with a flag for exactly 12 threads.
import { AtomicInt, AtomicIntArray, pause, threadId } from "interleave";

export default class L {
  private readonly x = new AtomicInt(-1);
  private readonly y = new AtomicInt(-1);
  private readonly trying = new AtomicIntArray(12);
  lock(): void {
    const me = threadId();
    for (;;) {
      this.trying.set(me, 1);
      this.x.set(me);
      if (this.y.get() !== -1) {
        this.trying.set(me, 0);
        while (this.y.get() !== -1) pause();
        continue;
      }
      this.y.set(me);
      if (this.x.get() === me) return;
      this.trying.set(me, 0);
      for (let other = 0; other < 12; other++) while (this.trying.get(other) === 1) pause();
      if (this.y.get() === me) return;
      while (this.y.get() !== -1) pause();
    }
  }
  unlock(): void {
    this.y.set(-1);
    this.trying.set(threadId(), 0);
  }
}
