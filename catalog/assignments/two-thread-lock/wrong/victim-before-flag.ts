// fails: Mutual exclusion
// why: a thread that has given way but not yet raised its flag lets the other in, and then follows it.
import { AtomicInt, AtomicIntArray, threadId } from "interleave";

export default class TwoThreadLock {
  private readonly wants = new AtomicIntArray(2);
  private readonly victim = new AtomicInt();

  lock(): void {
    const me = threadId();
    this.victim.set(me);
    this.wants.set(me, 1);
    while (this.wants.get(1 - me) === 1 && this.victim.get() === me) {}
  }

  unlock(): void {
    this.wants.set(threadId(), 0);
  }
}
