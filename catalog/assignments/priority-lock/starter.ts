import { Mutex } from "interleave";

export default class PriorityLock {
  private readonly mutex = new Mutex();

  lock(priority: number): void {
    // Sleep until the lock is free and no waiting thread is more urgent, and take it.
  }

  unlock(): void {
    // Let the most urgent waiter have it.
  }
}
