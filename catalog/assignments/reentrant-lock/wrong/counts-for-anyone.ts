// fails: Each thread counts its own holds
// why: holdCount() gives the holder's count to a thread that holds nothing.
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
    this.owner.set(NOBODY);
    this.mutex.unlock();
  }

  holdCount(): number {
    return this.holds;
  }
}
