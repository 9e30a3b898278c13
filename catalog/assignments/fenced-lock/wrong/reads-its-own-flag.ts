// fails: One thread gets the lock
// why: a thread checks its own flag, so it waits until the other arrives.
import { fence, threadId } from "interleave";

export default class FencedLock {
  private readonly wants = [false, false];
  private victim = 0;

  lock(): void {
    const me = threadId();
    this.wants[me] = true;
    this.victim = me;
    fence();
    while (this.wants[me] && this.victim === me) {}
  }

  unlock(): void {
    this.wants[threadId()] = false;
  }
}
