// fails: Mutual exclusion under TSO
// why: each thread reads the other's flag while its own is still in its buffer.
import { threadId } from "interleave";

export default class FencedLock {
  private readonly wants = [false, false];
  private victim = 0;

  lock(): void {
    const me = threadId();
    this.wants[me] = true;
    this.victim = me;
    while (this.wants[1 - me] && this.victim === me) {}
  }

  unlock(): void {
    this.wants[threadId()] = false;
  }
}
