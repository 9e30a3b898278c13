import { Mutex } from "interleave";

/** Each waiter decides for itself. Among equals, whichever runs first wins, even a newcomer. */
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
    this.mutex.lock();
    this.held = false;
    this.freed.signalAll();
    this.mutex.unlock();
  }
}
