// fails: Mutual exclusion under TSO
// why: a thread that has given way raises its flag again with no fence, so the other can come back and miss it.
import { fence, pause, threadId } from "interleave";

export default class FencedLock {
  private readonly wants = [false, false];
  private turn = 0;

  lock(): void {
    const me = threadId();
    this.wants[me] = true;
    fence();
    while (this.wants[1 - me]) {
      if (this.turn === me) continue;
      this.wants[me] = false;
      while (this.turn !== me) pause();
      this.wants[me] = true;
    }
  }

  unlock(): void {
    const me = threadId();
    this.turn = 1 - me;
    this.wants[me] = false;
  }
}
