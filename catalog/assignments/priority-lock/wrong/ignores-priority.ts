// fails: The most urgent waiter goes first
// why: A fair mutex serves threads in order of arrival.
import { Mutex } from "interleave";

export default class PriorityLock {
  private readonly mutex = new Mutex(true);

  lock(priority: number): void {
    this.mutex.lock();
  }

  unlock(): void {
    this.mutex.unlock();
  }
}
