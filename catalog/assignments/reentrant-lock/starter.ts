import { Mutex } from "interleave";

export default class ReentrantLock {
  private readonly mutex = new Mutex();

  constructor(threads: number) {}

  lock(): void {
    // Take the lock, or one more hold on it.
  }

  unlock(): void {
    // Give up one hold.
  }

  holdCount(): number {
    // Count the holds of the calling thread.
    return 0;
  }
}
