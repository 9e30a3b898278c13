// assignment: spin-lock
// expect: full
// why: The Burns-Lamport one-bit algorithm, which passes time by following a Collatz sequence.
import { AtomicIntArray, pause, threadId } from "interleave";

function dawdle(seed: number): void {
  for (let n = seed; n !== 1; n = n % 2 === 0 ? n / 2 : 3 * n + 1) pause();
}

export default class SpinLock {
  private readonly flags: AtomicIntArray;

  constructor(private readonly threads: number) {
    this.flags = new AtomicIntArray(threads);
  }

  lock(): void {
    const me = threadId();
    announce: for (;;) {
      this.flags.set(me, 1);
      for (let other = 0; other < me; other++) {
        if (this.flags.get(other) === 0) continue;
        this.flags.set(me, 0);
        this.outwait(other);
        continue announce;
      }
      break;
    }
    for (let other = me + 1; other < this.threads; other++) this.outwait(other);
  }

  unlock(): void {
    this.flags.set(threadId(), 0);
  }

  private outwait(other: number): void {
    for (let polls = 0; this.flags.get(other) !== 0; polls++) dawdle(27 + (polls % 1000));
  }
}
