// fails: One thread gets the lock
// why: The priority of a thread that got in still holds back lower ones.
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
