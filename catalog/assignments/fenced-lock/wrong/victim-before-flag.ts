// fails: Mutual exclusion without store buffers
// why: the two writes are in the wrong order, which no fence can mend.
import { fence, threadId } from "interleave";

export default class FencedLock {
  private readonly wants = [false, false];
  private victim = 0;

  lock(): void {
    const me = threadId();
    this.victim = me;
    fence();
    this.wants[me] = true;
    fence();
    while (this.wants[1 - me] && this.victim === me) {}
  }

  unlock(): void {
    this.wants[threadId()] = false;
  }
}
