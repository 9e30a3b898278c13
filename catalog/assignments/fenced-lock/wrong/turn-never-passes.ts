// fails: No starvation under TSO
// why: the turn stays with thread 0, so thread 1 gives way every time.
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
      while (this.wants[1 - me]) pause();
      this.wants[me] = true;
      fence();
    }
  }

  unlock(): void {
    const me = threadId();
    this.wants[me] = false;
  }
}
