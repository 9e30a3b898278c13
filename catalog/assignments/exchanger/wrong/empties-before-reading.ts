// fails: Two threads swap their values
// why: The first thread frees the slot before it reads the answer, which the next offer can overwrite.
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
      if (state === EMPTY && this.slot.compareAndSet(found, value, EMPTY, OFFERED)) return this.collectAnswer();
    }
  }

  private collectAnswer(): number {
    while (this.slot.getStamp() !== ANSWERED) pause();
    this.slot.set(this.slot.getReference(), EMPTY);
    return this.slot.getReference();
  }
}
