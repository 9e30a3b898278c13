// fails: One thread gets the lock
// why: a thread marks the lock as held, and then waits for its own mark to go.
import { AtomicBool, pause } from "interleave";

export default class SpinLock {
  private readonly held = new AtomicBool(false);

  lock(): void {
    this.held.set(true);
    while (this.held.get()) pause();
  }

  unlock(): void {
    this.held.set(false);
  }
}
