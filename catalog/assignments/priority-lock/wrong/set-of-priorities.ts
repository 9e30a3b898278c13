// fails: Equal, close and distant priorities
// why: Two waiters of one priority share an entry, which the first to get in removes.
import { Mutex } from "interleave";

export default class PriorityLock {
  private readonly mutex = new Mutex();
  private readonly freed = this.mutex.newCondition();
  private readonly waiting = new Set<number>();
  private held = false;

  lock(priority: number): void {
    this.mutex.lock();
    this.waiting.add(priority);
    while (this.held || priority < Math.max(...this.waiting)) this.freed.wait();
    this.waiting.delete(priority);
    this.held = true;
    this.mutex.unlock();
  }

  unlock(): void {
    this.mutex.lock();
    this.held = false;
    this.freed.signalAll();
    this.mutex.unlock();
  }
}
