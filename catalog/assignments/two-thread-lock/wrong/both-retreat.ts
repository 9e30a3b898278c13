// fails: No deadlock
// why: in perfect step, both threads raise, check and lower their flags for ever.
import { AtomicBool, sleep, threadId } from "interleave";

export default class TwoThreadLock {
  private readonly wants = [new AtomicBool(false), new AtomicBool(false)];

  lock(): void {
    const me = threadId();
    this.wants[me].set(true);
    while (this.wants[1 - me].get()) {
      this.wants[me].set(false);
      sleep(1);
      this.wants[me].set(true);
    }
  }

  unlock(): void {
    this.wants[threadId()].set(false);
  }
}
