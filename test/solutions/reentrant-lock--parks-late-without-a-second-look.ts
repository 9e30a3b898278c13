// assignment: reentrant-lock
// expect: less
// why: After 640,000 tries a thread parks without looking again, and misses an unlock that came just before.
import { AtomicInt, pause, threadId } from "interleave";

const NOBODY = -1;
const TRIES = 640_000;

export default class ReentrantLock {
  private readonly owner = new AtomicInt(NOBODY);
  private readonly parked = new AtomicInt(0);
  private holds = 0;

  lock(): void {
    if (this.owner.get() !== threadId()) {
      while (!this.spin()) {
        this.parked.set(1);
        this.parked.wait(1);
      }
    }
    this.holds += 1;
  }

  unlock(): void {
    this.holds -= 1;
    if (this.holds > 0) return;
    this.owner.set(NOBODY);
    if (this.parked.getAndSet(0) === 1) this.parked.notifyAll();
  }

  holdCount(): number {
    return this.owner.get() === threadId() ? this.holds : 0;
  }

  private spin(): boolean {
    for (let tries = 0; tries < TRIES; tries += 1) {
      if (this.owner.compareAndSet(NOBODY, threadId())) return true;
      pause();
    }
    return false;
  }
}
