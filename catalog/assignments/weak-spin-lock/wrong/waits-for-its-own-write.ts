// fails: No deadlock
// why: a loser waits for the lock to be free with an exchange, which takes it, and then asks again.
import { AtomicBool, pause } from "interleave";

export default class SpinLock {
  private readonly held = new AtomicBool(false);

  lock(): void {
    while (!this.held.compareAndSet(false, true, "acquire")) {
      while (this.held.getAndSet(true, "relaxed")) pause();
    }
  }

  unlock(): void {
    this.held.set(false, "release");
  }
}
