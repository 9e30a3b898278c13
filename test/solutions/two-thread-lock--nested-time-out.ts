// assignment: two-thread-lock
// expect: less
// why: A waiter that has gone through 500 rounds of 1,000 looks takes the holder for dead, and enters beside it.
import { AtomicBool, AtomicInt, sleep, threadId } from "interleave";

export default class TwoThreadLock {
  private readonly wants = [new AtomicBool(false), new AtomicBool(false)];
  private readonly victim = new AtomicInt(0);

  lock(): void {
    const me = threadId();
    this.wants[me].set(true);
    this.victim.set(me);
    for (let round = 0; round < 500; round++) {
      for (let look = 0; look < 1000; look++) if (!this.wants[1 - me].get() || this.victim.get() !== me) return;
      sleep(1);
    }
  }

  unlock(): void {
    this.wants[threadId()].set(false);
  }
}
