// assignment: reentrant-lock
// expect: less
// why: The 512th hold carries into the owner's bits, so holdCount() returns 0 and the holder waits for itself.
import { AtomicInt, pause, threadId } from "interleave";

export default class ReentrantLock {
  private readonly word = new AtomicInt(0);

  lock(): void {
    if (this.holdCount() > 0) this.word.getAndIncrement();
    else while (!this.word.compareAndSet(0, ((threadId() + 1) << 9) + 1)) pause();
  }

  unlock(): void {
    if (this.holdCount() === 1) this.word.set(0);
    else this.word.getAndDecrement();
  }

  holdCount(): number {
    const word = this.word.get();
    return word >> 9 === threadId() + 1 ? word & 511 : 0;
  }
}
