// fails: No deadlock
// why: two threads that pick the same ticket each wait for the other.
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
    let mine = 1;
    for (let other = 0; other < this.threads; other++) {
      if (other !== me) mine = Math.max(this.tickets.get(other) + 1, mine);
    }
    this.tickets.set(me, mine);
    this.choosing.set(me, 0);
    for (let other = 0; other < this.threads; other++) {
      if (other === me) continue;
      while (this.choosing.get(other) === 1) pause();
      while (this.isAhead(other, mine)) pause();
    }
  }

  unlock(): void {
    this.tickets.set(threadId(), 0);
  }

  private isAhead(other: number, mine: number): boolean {
    const theirs = this.tickets.get(other);
    return theirs !== 0 && theirs <= mine;
  }
}
