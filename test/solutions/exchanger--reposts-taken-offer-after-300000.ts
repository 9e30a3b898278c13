// assignment: exchanger
// expect: less
// why: After 300,000 spins the offer is written again, over any answer that has just come.
import { AtomicStampedRef, pause } from "interleave";

const EMPTY = 0;
const OFFERED = 1;
const ANSWERED = 2;

export default class Exchanger {
  private readonly slot = new AtomicStampedRef<number>(0, EMPTY);

  exchange(value: number): number {
    while (true) {
      const [found, state] = this.slot.get();
      if (state === OFFERED && this.slot.compareAndSet(found, value, OFFERED, ANSWERED)) return found;
      if (state === EMPTY && this.slot.compareAndSet(found, value, EMPTY, OFFERED)) return this.collectAnswer(value);
    }
  }

  private collectAnswer(value: number): number {
    for (let spins = 0; this.slot.getStamp() !== ANSWERED; spins++) {
      if (spins === 300_000) this.slot.set(value, OFFERED);
      pause();
    }
    const answer = this.slot.getReference();
    this.slot.set(0, EMPTY);
    return answer;
  }
}
