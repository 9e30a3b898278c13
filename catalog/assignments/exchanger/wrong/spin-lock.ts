// fails: No locks
import { AtomicBool, AtomicRef, pause } from "interleave";

class Offer {
  readonly answer = new AtomicRef<number | null>(null);

  constructor(readonly value: number) {}
}

export default class Exchanger {
  private readonly locked = new AtomicBool(false);
  private waiting: Offer | null = null;

  exchange(value: number): number {
    const mine = new Offer(value);
    while (this.locked.getAndSet(true)) pause();
    const partner = this.waiting;
    this.waiting = partner === null ? mine : null;
    this.locked.set(false);
    if (partner !== null) {
      partner.answer.set(value);
      return partner.value;
    }
    while (mine.answer.get() === null) pause();
    return mine.answer.get()!;
  }
}
