// fails: No starvation
// why: one thread can lose the race for the flag every time.
import { AtomicBool, pause } from "interleave";

export default class FairLock {
  private readonly held = new AtomicBool(false);

  lock(): void {
    while (this.held.getAndSet(true)) pause();
  }

  unlock(): void {
    this.held.set(false);
  }
}
