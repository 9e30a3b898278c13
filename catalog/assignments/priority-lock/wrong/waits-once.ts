// fails: Mutual exclusion
// why: A waiter that wakes does not look again.
import { Mutex } from "interleave";

export default class PriorityLock {
  private readonly mutex = new Mutex();
  private readonly freed = this.mutex.newCondition();
  private readonly waiting: number[] = [];
  private held = false;

  lock(priority: number): void {
    this.mutex.lock();
    this.waiting.push(priority);
    if (this.held || priority < Math.max(...this.waiting)) this.freed.wait();
    this.waiting.splice(this.waiting.indexOf(priority), 1);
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
