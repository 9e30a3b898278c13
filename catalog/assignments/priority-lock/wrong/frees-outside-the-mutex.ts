// fails: No data races
// why: unlock() writes the flag before it takes the mutex.
import { Mutex } from "interleave";

export default class PriorityLock {
  private readonly mutex = new Mutex();
  private readonly freed = this.mutex.newCondition();
  private readonly waiting: number[] = [];
  private held = false;

  lock(priority: number): void {
    this.mutex.lock();
    this.waiting.push(priority);
    while (this.held || priority < Math.max(...this.waiting)) this.freed.wait();
    this.waiting.splice(this.waiting.indexOf(priority), 1);
    this.held = true;
    this.mutex.unlock();
  }

  unlock(): void {
    this.held = false;
    this.mutex.lock();
    this.freed.signalAll();
    this.mutex.unlock();
  }
}
