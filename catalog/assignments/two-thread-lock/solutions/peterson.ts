import { AtomicInt, AtomicIntArray, threadId } from "interleave";

export default class TwoThreadLock {
  private readonly wants = new AtomicIntArray(2);
  private readonly victim = new AtomicInt();

  lock(): void {
    const me = threadId();
    this.wants.set(me, 1);
    this.victim.set(me);
    while (this.wants.get(1 - me) === 1 && this.victim.get() === me) {}
  }

  unlock(): void {
    this.wants.set(threadId(), 0);
  }
}
