// fails: No data races
import { Mutex, threadId } from "interleave";

const NOBODY = -1;

export default class ReentrantLock {
  private readonly mutex = new Mutex();
  private owner = NOBODY;
  private holds = 0;

  lock(): void {
    if (this.owner !== threadId()) {
      this.mutex.lock();
      this.owner = threadId();
    }
    this.holds++;
  }

  unlock(): void {
    if (--this.holds > 0) return;
    this.owner = NOBODY;
    this.mutex.unlock();
  }

  holdCount(): number {
    return this.owner === threadId() ? this.holds : 0;
  }
}
