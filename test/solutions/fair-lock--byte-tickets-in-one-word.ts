// assignment: fair-lock
// expect: full
// why: Both tickets wrap at 8 bits, and 12 threads never hold 256 of them.
import { AtomicInt, pause } from "interleave";

export default class L {
  private readonly word = new AtomicInt(0);
  lock(): void {
    const mine = (this.word.getAndAdd(1 << 24) >>> 24) & 255;
    for (;;) {
      const ahead = (mine - (this.word.get() & 255)) & 255;
      if (ahead === 0) return;
      let delay = ahead * 50;
      while (delay-- > 0) pause();
    }
  }
  unlock(): void {
    this.word.getAndAdd((this.word.get() & 255) === 255 ? -255 : 1);
  }
}
