// fails: The lock protects plain data
// why: the acquire is on the counter of tickets, which unlock() never writes.
import { AtomicInt, pause } from "interleave";

export default class SpinLock {
  private readonly next = new AtomicInt(0);
  private readonly serving = new AtomicInt(0);

  lock(): void {
    const ticket = this.next.getAndIncrement("acquire");
    while (this.serving.get("relaxed") !== ticket) pause();
  }

  unlock(): void {
    this.serving.set(this.serving.get("relaxed") + 1, "release");
  }
}
