import { AtomicInt } from "interleave";

export default class FutexMutex {
  private readonly state = new AtomicInt(0);

  constructor(threads: number) {}

  lock(): void {
    // Take the lock, and sleep for as long as another thread has it.
  }

  unlock(): void {
    // Free the lock, and see that no thread is left asleep for good.
  }
}
