import { AtomicBool, fence, pause } from "interleave";

/** Test-and-test-and-set. A failed attempt orders nothing: only the winner pays for a fence. */
export default class SpinLock {
  private readonly held = new AtomicBool(false);

  lock(): void {
    while (this.held.get("relaxed") || !this.held.compareAndSet(false, true, "relaxed")) pause();
    fence("acquire");
  }

  unlock(): void {
    fence("release");
    this.held.set(false, "relaxed");
  }
}
