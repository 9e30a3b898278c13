import { AtomicBool } from "interleave";

export default class SpinLock {
  private readonly held = new AtomicBool(false);

  constructor(threads: number) {}

  lock(): void {
    // Wait until the lock is free, and take it.
  }

  unlock(): void {
    // Let another thread have it.
  }
}
