// fails: No data races
// why: both threads use the same plain fields at once, which a real processor may reorder.
import { threadId } from "interleave";

export default class TwoThreadLock {
  private wants = [false, false];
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
