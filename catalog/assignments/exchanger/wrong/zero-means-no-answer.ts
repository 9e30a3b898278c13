// fails: No value leaves a thread stuck
// why: An answer of 0 looks like no answer.
import { AtomicRef, pause } from "interleave";

class Offer {
  readonly answer = new AtomicRef<number | null>(null);

  constructor(readonly value: number) {}
}

export default class Exchanger {
  private readonly waiting = new AtomicRef<Offer | null>(null);

  exchange(value: number): number {
    const mine = new Offer(value);
    while (!this.waiting.compareAndSet(null, mine)) {
      const partner = this.waiting.get();
      if (partner !== null && this.waiting.compareAndSet(partner, null)) {
        partner.answer.set(value);
        return partner.value;
      }
    }
    while (!mine.answer.get()) pause();
    return mine.answer.get()!;
  }
}
