// fails: Mutual exclusion, two threads
// why: both threads can see the lock free before either takes it.
import { AtomicBool, pause } from "interleave";

export default class SpinLock {
  private readonly held = new AtomicBool(false);

  lock(): void {
    while (this.held.get()) pause();
    this.held.set(true);
  }

  unlock(): void {
    this.held.set(false);
  }
}
