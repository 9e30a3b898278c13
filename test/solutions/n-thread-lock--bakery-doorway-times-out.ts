// assignment: n-thread-lock
// expect: less
// why: A thread waits only 60,000 turns for another to choose its number, and then both may enter.
import { AtomicIntArray, pause, threadId } from "interleave";

const DOORWAY_TURNS = 60_000;

export default class NThreadLock {
  private readonly choosing: AtomicIntArray;
  private readonly numbers: AtomicIntArray;

  constructor(private readonly threads: number) {
    this.choosing = new AtomicIntArray(threads);
    this.numbers = new AtomicIntArray(threads);
  }

  lock(): void {
    const me = threadId();
    this.choosing.set(me, 1);
    let mine = 1;
    for (let other = 0; other < this.threads; other += 1) mine = Math.max(mine, this.numbers.get(other) + 1);
    this.numbers.set(me, mine);
    this.choosing.set(me, 0);
    for (let other = 0; other < this.threads; other += 1) {
      if (other === me) continue;
      for (let turn = 0; turn < DOORWAY_TURNS && this.choosing.get(other) === 1; turn += 1) pause();
      while (this.isAhead(other, mine)) pause();
    }
  }

  unlock(): void {
    this.numbers.set(threadId(), 0);
  }

  private isAhead(other: number, mine: number): boolean {
    const theirs = this.numbers.get(other);
    return theirs !== 0 && (theirs < mine || (theirs === mine && other < threadId()));
  }
}
