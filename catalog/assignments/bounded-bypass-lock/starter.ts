import { AtomicBool } from "interleave";

export default class BoundedBypassLock {
  private readonly held = new AtomicBool(false);

  constructor(private readonly threads: number) {}

  lock(): void {
    // Spin until the lock is yours.
  }

  unlock(): void {
    // Let another thread have it, and pass over none for long.
  }
}
