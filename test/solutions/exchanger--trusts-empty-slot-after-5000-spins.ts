// assignment: exchanger
// expect: less
// why: After 5,000 spins it takes a vanished offer for an answered one. The partner has taken the offer but not yet answered, so it returns 0.
import { AtomicRef, pause } from "interleave";

class Offer {
  readonly answer = new AtomicRef<number | null>(null);
  constructor(readonly value: number) {}
}

export default class Exchanger {
  private readonly slot = new AtomicRef<Offer | null>(null);

  exchange(value: number): number {
    for (;;) {
      const other = this.slot.get();
      if (other !== null) {
        if (!this.slot.compareAndSet(other, null)) continue;
        other.answer.set(value);
        return other.value;
      }
      const mine = new Offer(value);
      if (!this.slot.compareAndSet(null, mine)) continue;
      for (;;) {
        for (let spin = 0; spin < 5000; spin++) {
          const answer = mine.answer.get();
          if (answer !== null) return answer;
          pause();
        }
        if (this.slot.get() !== mine) return mine.answer.get() ?? 0;
      }
    }
  }
}
