// fails: One thread gets the lock
// why: a thread waits until it is the owner, even when the lock is free.
import { Mutex, threadId } from "interleave";

export default class ReentrantLock {
  private readonly mutex = new Mutex();
  private readonly freed = this.mutex.newCondition();
  private owner: number | null = null;
  private holds = 0;

  lock(): void {
    this.mutex.lock();
    while (this.owner !== threadId()) this.freed.wait();
    this.owner = threadId();
    this.holds++;
    this.mutex.unlock();
  }

  unlock(): void {
    this.mutex.lock();
    if (--this.holds === 0) {
      this.owner = null;
      this.freed.signal();
    }
    this.mutex.unlock();
  }

  holdCount(): number {
    this.mutex.lock();
    const holds = this.owner === threadId() ? this.holds : 0;
    this.mutex.unlock();
    return holds;
  }
}
