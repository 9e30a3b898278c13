// fails: Mutual exclusion without nesting
// why: the last holder is still recorded as the owner, so it comes back in without taking the mutex.
import { AtomicInt, Mutex, threadId } from "interleave";

const NOBODY = -1;

export default class ReentrantLock {
  private readonly mutex = new Mutex();
  private readonly owner = new AtomicInt(NOBODY);
  private holds = 0;

  lock(): void {
    if (this.owner.get() !== threadId()) {
      this.mutex.lock();
      this.owner.set(threadId());
    }
    this.holds++;
  }

  unlock(): void {
    if (--this.holds > 0) return;
    this.mutex.unlock();
  }

  holdCount(): number {
    return this.owner.get() === threadId() ? this.holds : 0;
  }
}
