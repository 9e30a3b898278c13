// fails: Mutual exclusion, three threads
// why: threads 0 and 2 share a side of a two-thread lock, so neither keeps the other out.
import { AtomicInt, AtomicIntArray, threadId } from "interleave";

export default class SpinLock {
  private readonly wants = new AtomicIntArray(2);
  private readonly victim = new AtomicInt();

  lock(): void {
    const me = threadId() % 2;
    this.wants.set(me, 1);
    this.victim.set(me);
    while (this.wants.get(1 - me) === 1 && this.victim.get() === me) {}
  }

  unlock(): void {
    this.wants.set(threadId() % 2, 0);
  }
}
