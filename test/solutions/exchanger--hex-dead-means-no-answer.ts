// assignment: exchanger
// expect: less
// why: The marker for no answer is 0xdead, so a waiter whose partner offers 57,005 spins for ever.
import { AtomicInt, AtomicRef, pause } from "interleave";

const NO_ANSWER = 0xdead;

class Offer {
  readonly answer = new AtomicInt(NO_ANSWER);

  constructor(readonly value: number) {}
}

export default class Exchanger {
  private readonly slot = new AtomicRef<Offer | null>(null);

  exchange(value: number): number {
    for (;;) {
      const other = this.slot.get();
      if (other === null) {
        const offer = new Offer(value);
        if (!this.slot.compareAndSet(null, offer)) continue;
        while (offer.answer.get() === NO_ANSWER) pause();
        return offer.answer.get();
      }
      if (this.slot.compareAndSet(other, null)) {
        other.answer.set(value);
        return other.value;
      }
    }
  }
}
