// fails: One thread gets the lock
// why: a thread that has given way gets in only when the other arrives.
import { AtomicInt, threadId } from "interleave";

export default class TwoThreadLock {
  private readonly victim = new AtomicInt();

  lock(): void {
    const me = threadId();
    this.victim.set(me);
    while (this.victim.get() === me) {}
  }

  unlock(): void {}
}
