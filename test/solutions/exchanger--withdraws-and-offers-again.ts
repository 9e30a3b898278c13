// assignment: exchanger
// expect: full
// why: An offer is withdrawn after 30,000 turns, but only once: the second offer stays.
import { AtomicInt, AtomicRef, pause } from "interleave";

class Offer {
  readonly reply = new AtomicInt(1_000_001);
  constructor(readonly value: number) {}
}
export default class E {
  private readonly slot = new AtomicRef<Offer | null>(null);
  exchange(value: number): number {
    let patient = false;
    for (;;) {
      const other = this.slot.get();
      if (other !== null) {
        if (this.slot.compareAndSet(other, null)) {
          other.reply.set(value);
          return other.value;
        }
        continue;
      }
      const mine = new Offer(value);
      if (!this.slot.compareAndSet(null, mine)) continue;
      if (!patient) {
        for (let i = 0; i < 30_000 && mine.reply.get() === 1_000_001; i++) pause();
        if (this.slot.compareAndSet(mine, null)) {
          patient = true;
          continue;
        }
      }
      while (mine.reply.get() === 1_000_001) pause();
      return mine.reply.get();
    }
  }
}
