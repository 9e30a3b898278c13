// assignment: n-thread-lock
// expect: less
// why: While two threads keep overlapping the tickets grow. The one after 200 is 1, so its owner walks in on the holder of 200.
import { AtomicIntArray, pause, threadId } from "interleave";

export default class NThreadLock {
  private readonly choosing: AtomicIntArray;
  private readonly tickets: AtomicIntArray;

  constructor(private readonly threads: number) {
    this.choosing = new AtomicIntArray(threads);
    this.tickets = new AtomicIntArray(threads);
  }

  lock(): void {
    const me = threadId();
    this.choosing.set(me, 1);
    let highest = 0;
    for (let other = 0; other < this.threads; other++) highest = Math.max(this.tickets.get(other), highest);
    const mine = (highest % 200) + 1;
    this.tickets.set(me, mine);
    this.choosing.set(me, 0);
    for (let other = 0; other < this.threads; other++) {
      if (other === me) continue;
      while (this.choosing.get(other) === 1) pause();
      while (this.isAhead(other, me, mine)) pause();
    }
  }

  unlock(): void {
    this.tickets.set(threadId(), 0);
  }

  private isAhead(other: number, me: number, mine: number): boolean {
    const theirs = this.tickets.get(other);
    return theirs !== 0 && (theirs < mine || (theirs === mine && other < me));
  }
}
