import { Mutex } from "interleave";

export default class TimedSemaphore {
  private readonly mutex = new Mutex();

  constructor(private permits: number) {}

  acquire(): void {
    // Sleep until there is a permit, and take it. Throw if the thread is interrupted first.
  }

  tryAcquire(timeout: number): boolean {
    // The same, but give up after that many milliseconds.
    return false;
  }

  release(): void {
    // Add a permit, and see that a waiter gets it.
  }
}
