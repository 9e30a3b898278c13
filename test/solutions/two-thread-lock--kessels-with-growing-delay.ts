// assignment: two-thread-lock
// expect: full
// why: Kessels's lock has only single-writer variables, and the delay grows without a cap.
import { AtomicIntArray, pause, threadId } from "interleave";

export default class L {
  private readonly wants = new AtomicIntArray(2);
  private readonly turn = new AtomicIntArray(2);
  lock(): void {
    const me = threadId();
    const other = 1 - me;
    this.wants.set(me, 1);
    const mine = this.turn.get(other) ^ me;
    this.turn.set(me, mine);
    for (let delay = 10; this.wants.get(other) === 1 && mine === (this.turn.get(other) ^ me); delay += delay >> 1) {
      let i = 0;
      while (++i <= delay) pause();
    }
  }
  unlock(): void {
    this.wants.set(threadId(), 0);
  }
}
