// assignment: two-thread-lock
// expect: full
// why: Peterson and Fischer's lock of two three-valued registers, with a recursive halving delay.
import { AtomicRef, pause, threadId } from "interleave";

function idle(span: number): void {
  if (span <= 1) return pause();
  idle(span / 2);
  idle(span / 2);
}

export default class TwoThreadLock {
  private readonly claims = [0, 1].map(() => new AtomicRef<boolean | null>(null));

  lock(): void {
    const isSecond = threadId() === 1;
    const [mine, theirs] = isSecond ? this.claims.toReversed() : this.claims;
    const yielding = (): boolean | null => {
      const claim = theirs.get();
      return claim === null ? null : claim !== isSecond;
    };
    let claim = yielding() ?? true;
    mine.set(claim);
    claim = yielding() ?? claim;
    mine.set(claim);
    for (let span = 1; yielding() === claim; span = Math.min(span * 1.5, 200)) idle(span);
  }

  unlock(): void {
    this.claims[threadId()].set(null);
  }
}
