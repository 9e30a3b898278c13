// assignment: fair-lock
// expect: less
// why: Tickets wrap at 16,384 and are compared by size, so ticket 0 enters while ticket 16,383 is inside.
import { AtomicInt, pause } from "interleave";

const TICKET_MASK = 0x3fff;

export default class FairLock {
  private readonly next = new AtomicInt(0);
  private readonly serving = new AtomicInt(0);

  lock(): void {
    const ticket = this.next.getAndAdd(1) & TICKET_MASK;
    while (this.serving.get() < ticket) pause();
  }

  unlock(): void {
    this.serving.set((this.serving.get() + 1) & TICKET_MASK);
  }
}
