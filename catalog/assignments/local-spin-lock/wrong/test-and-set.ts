// fails: Waiting causes no traffic
// why: each try takes the line away from the other waiters, for as long as the holder stays.
import { AtomicBool, pause } from "interleave";

export default class LocalSpinLock {
  private readonly held = new AtomicBool(false);

  lock(): void {
    while (!this.held.compareAndSet(false, true)) pause();
  }

  unlock(): void {
    this.held.set(false);
  }
}
