// fails: Mutual exclusion
// why: two threads can draw the same ticket, and both are served.
import { AtomicInt, pause } from "interleave";

export default class FairLock {
  private readonly nextTicket = new AtomicInt(0);
  private readonly serving = new AtomicInt(0);

  lock(): void {
    const ticket = this.nextTicket.get();
    this.nextTicket.set(ticket + 1);
    while (this.serving.get() !== ticket) pause();
  }

  unlock(): void {
    this.serving.set(this.serving.get() + 1);
  }
}
