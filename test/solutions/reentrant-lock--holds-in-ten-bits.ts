// assignment: reentrant-lock
// expect: full
// why: Owner and holds share a word, with 10 bits for the promised 1,000 holds.
import { AtomicInt, pause, randomInt, threadId } from "interleave";

export default class L {
  private readonly word = new AtomicInt(0);
  lock(): void {
    const me = (threadId() + 1) << 10;
    const word = this.word.get();
    if ((word & ~1023) === me) {
      if ((word & 1023) === 1000) throw new RangeError("too many holds");
      this.word.set(word + 1);
      return;
    }
    while (!this.word.compareAndSet(0, me + 1)) for (let i = randomInt(64); i >= 0; --i) pause();
  }
  unlock(): void {
    const word = this.word.get();
    this.word.set((word & 1023) === 1 ? 0 : word - 1);
  }
  holdCount(): number {
    const word = this.word.get();
    return word >> 10 === threadId() + 1 ? word & 1023 : 0;
  }
}
