// fails: No deadlock
// why: the old holder wipes out the new holder's record, and the new one then waits for itself.
import { AtomicInt, Semaphore, threadId } from "interleave";

const NOBODY = -1;

export default class ReentrantLock {
  private readonly permit = new Semaphore(1);
  private readonly owner = new AtomicInt(NOBODY);
  private holds = 0;

  lock(): void {
    if (this.owner.get() !== threadId()) {
      this.permit.acquire();
      this.owner.set(threadId());
    }
    this.holds++;
  }

  unlock(): void {
    if (--this.holds > 0) return;
    this.permit.release();
    this.owner.set(NOBODY);
  }

  holdCount(): number {
    return this.owner.get() === threadId() ? this.holds : 0;
  }
}
