// fails: A passage costs the same for any number of threads
// why: all waiters watch one counter, so each fetches it again at every release.
import { AtomicInt, pause } from "interleave";

export default class LocalSpinLock {
  private readonly nextTicket = new AtomicInt(0);
  private readonly serving = new AtomicInt(0);

  lock(): void {
    const ticket = this.nextTicket.getAndIncrement();
    while (this.serving.get() !== ticket) pause();
  }

  unlock(): void {
    this.serving.set(this.serving.get() + 1);
  }
}
