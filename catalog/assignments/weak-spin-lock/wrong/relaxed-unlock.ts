// fails: The lock protects plain data
// why: the next holder sees that the lock is free, but not what was written under it.
import { AtomicBool, pause } from "interleave";

export default class SpinLock {
  private readonly held = new AtomicBool(false);

  lock(): void {
    while (!this.held.compareAndSet(false, true, "acquire")) pause();
  }

  unlock(): void {
    this.held.set(false, "relaxed");
  }
}
