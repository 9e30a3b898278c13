// fails: One thread gets the lock
// why: tickets start at 1, and the lock serves 0 first.
import { AtomicInt, pause } from "interleave";

export default class SpinLock {
  private readonly next = new AtomicInt(0);
  private readonly serving = new AtomicInt(0);

  lock(): void {
    const ticket = this.next.incrementAndGet("relaxed");
    while (this.serving.get("acquire") !== ticket) pause();
  }

  unlock(): void {
    this.serving.set(this.serving.get("relaxed") + 1, "release");
  }
}
