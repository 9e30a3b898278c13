// assignment: fenced-lock
// expect: less
// why: After 1,500 rounds with no contention a thread skips its fence, so the other may not see its flag.
import { fence, pause, threadId } from "interleave";

const QUIET_ROUNDS = 1500;

export default class FencedLock {
  private readonly wants = [false, false];
  private readonly quiet = [0, 0];
  private victim = 0;

  lock(): void {
    const me = threadId();
    const other = 1 - me;
    this.wants[me] = true;
    this.victim = me;
    if (this.quiet[me] < QUIET_ROUNDS) fence();
    if (!this.wants[other]) {
      this.quiet[me] += 1;
      return;
    }
    this.quiet[me] = 0;
    fence();
    while (this.wants[other] && this.victim === me) pause();
  }

  unlock(): void {
    this.wants[threadId()] = false;
  }
}
