import { Mutex } from "interleave";

export default class InheritingLocks {
  private readonly mutex = new Mutex();

  constructor(
    count: number,
    private readonly priorities: number[],
  ) {}

  lock(id: number): void {
    // Sleep until the lock is free and no thread that waits for it is more urgent, and take it.
  }

  unlock(id: number): void {
    // Let the most urgent waiter have it.
  }

  priorityOf(thread: number): number {
    // Count what the thread has inherited, too.
    return this.priorities[thread];
  }
}
