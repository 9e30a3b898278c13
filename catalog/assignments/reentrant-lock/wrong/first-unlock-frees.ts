// fails: Held until the last unlock
// why: holds are not counted, so the inner unlock frees the lock.
import { AtomicInt, pause, threadId } from "interleave";

const NOBODY = -1;

export default class ReentrantLock {
  private readonly owner = new AtomicInt(NOBODY);

  lock(): void {
    if (this.owner.get() === threadId()) return;
    while (!this.owner.compareAndSet(NOBODY, threadId())) pause();
  }

  unlock(): void {
    this.owner.compareAndSet(threadId(), NOBODY);
  }

  holdCount(): number {
    return this.owner.get() === threadId() ? 1 : 0;
  }
}
