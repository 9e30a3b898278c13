// fails: Waiting threads sleep
// why: A waiter keeps taking the mutex to look.
import { Mutex, sleep } from "interleave";

export default class PriorityLock {
  private readonly mutex = new Mutex();
  private readonly waiting: number[] = [];
  private held = false;

  lock(priority: number): void {
    this.mutex.lock();
    this.waiting.push(priority);
    while (this.held || priority < Math.max(...this.waiting)) {
      this.mutex.unlock();
      sleep(1);
      this.mutex.lock();
    }
    this.waiting.splice(this.waiting.indexOf(priority), 1);
    this.held = true;
    this.mutex.unlock();
  }

  unlock(): void {
    this.mutex.lock();
    this.held = false;
    this.mutex.unlock();
  }
}
