// fails: The holder can lock again
// why: it counts the holds, but takes the permit for each of them.
import { AtomicInt, Semaphore, threadId } from "interleave";

const NOBODY = -1;

export default class ReentrantLock {
  private readonly permit = new Semaphore(1);
  private readonly owner = new AtomicInt(NOBODY);
  private holds = 0;

  lock(): void {
    this.permit.acquire();
    this.owner.set(threadId());
    this.holds++;
  }

  unlock(): void {
    if (--this.holds > 0) return;
    this.owner.set(NOBODY);
    this.permit.release();
  }

  holdCount(): number {
    return this.owner.get() === threadId() ? this.holds : 0;
  }
}
