// fails: Equal, close and distant priorities
// why: sort() with no comparator puts 10 before 9.
import { Mutex } from "interleave";

export default class PriorityLock {
  private readonly mutex = new Mutex();
  private readonly freed = this.mutex.newCondition();
  private readonly waiting: number[] = [];
  private held = false;

  lock(priority: number): void {
    this.mutex.lock();
    this.waiting.push(priority);
    while (this.held || priority !== this.waiting.toSorted().at(-1)) this.freed.wait();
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
