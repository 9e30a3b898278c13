// fails: No data races
// why: waiters read a plain field that the holder writes.
import { AtomicBool, pause } from "interleave";

export default class SpinLock {
  private readonly held = new AtomicBool(false);
  private looksHeld = false;

  lock(): void {
    while (this.looksHeld || !this.held.compareAndSet(false, true, "acquire")) pause();
    this.looksHeld = true;
  }

  unlock(): void {
    this.looksHeld = false;
    this.held.set(false, "release");
  }
}
