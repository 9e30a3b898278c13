import { AtomicBool } from "interleave";

export default class SpinLock {
  private readonly held = new AtomicBool(false);

  lock(): void {
    // Spin until this thread has taken the lock.
  }

  unlock(): void {
    // Hand the lock over, and with it all that this thread has written.
  }
}
