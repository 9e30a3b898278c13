// assignment: fair-lock
// expect: less
// why: Both counters share a word of 14 bits each. When the serving half wraps, on round 16,384, it carries into the next ticket, which is never served.
import { AtomicInt, pause } from "interleave";

const BITS = 14;
const MASK = (1 << BITS) - 1;

export default class FairLock {
  private readonly word = new AtomicInt(0);

  lock(): void {
    const ticket = (this.word.getAndAdd(1 << BITS) >> BITS) & MASK;
    while ((this.word.get() & MASK) !== ticket) pause();
  }

  unlock(): void {
    this.word.getAndAdd(1);
  }
}
