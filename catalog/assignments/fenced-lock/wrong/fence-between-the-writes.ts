// fails: Mutual exclusion under TSO
// why: a thread enters with its write of victim still buffered, and when that lands it lets the other in too.
import { fence, threadId } from "interleave";

export default class FencedLock {
  private readonly wants = [false, false];
  private victim = 0;

  lock(): void {
    const me = threadId();
    this.wants[me] = true;
    fence();
    this.victim = me;
    while (this.wants[1 - me] && this.victim === me) {}
  }

  unlock(): void {
    this.wants[threadId()] = false;
  }
}
