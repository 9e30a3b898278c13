// fails: No starvation
// why: the turn stays with thread 0, so thread 1 gives way every time.
import { AtomicBool, AtomicInt, pause, threadId } from "interleave";

export default class TwoThreadLock {
  private readonly wants = [new AtomicBool(false), new AtomicBool(false)];
  private readonly turn = new AtomicInt(0);

  lock(): void {
    const me = threadId();
    this.wants[me].set(true);
    while (this.wants[1 - me].get()) {
      if (this.turn.get() === me) continue;
      this.wants[me].set(false);
      while (this.wants[1 - me].get()) pause();
      this.wants[me].set(true);
    }
  }

  unlock(): void {
    const me = threadId();
    this.wants[me].set(false);
  }
}
