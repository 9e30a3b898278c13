// fails: No deadlock
// why: two waiters can take turns to keep the count above zero for ever, although the lock is free.
import { AtomicInt } from "interleave";

export default class SpinLock {
  private readonly contenders = new AtomicInt(0);

  lock(): void {
    while (this.contenders.getAndIncrement() !== 0) this.contenders.getAndDecrement();
  }

  unlock(): void {
    this.contenders.getAndDecrement();
  }
}
