// fails: No data races
import { AtomicRef, pause } from "interleave";

class Offer {
  answer: number | null = null;

  constructor(readonly value: number) {}
}

export default class Exchanger {
  private readonly waiting = new AtomicRef<Offer | null>(null);

  exchange(value: number): number {
    const mine = new Offer(value);
    while (!this.waiting.compareAndSet(null, mine)) {
      const partner = this.waiting.get();
      if (partner !== null && this.waiting.compareAndSet(partner, null)) {
        partner.answer = value;
        return partner.value;
      }
    }
    while (mine.answer === null) pause();
    return mine.answer;
  }
}
