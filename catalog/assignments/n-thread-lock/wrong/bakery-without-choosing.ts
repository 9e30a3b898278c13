// fails: Mutual exclusion, two threads
// why: a thread enters while another has picked an equal ticket but not yet shown it, and that one then wins the tie.
import { AtomicIntArray, pause, threadId } from "interleave";

export default class NThreadLock {
  private readonly tickets: AtomicIntArray;

  constructor(private readonly threads: number) {
    this.tickets = new AtomicIntArray(threads);
  }

  lock(): void {
    const me = threadId();
    let mine = 1;
    for (let other = 0; other < this.threads; other++) {
      if (other !== me) mine = Math.max(this.tickets.get(other) + 1, mine);
    }
    this.tickets.set(me, mine);
    for (let other = 0; other < this.threads; other++) {
      while (other !== me && this.isAhead(other, me, mine)) pause();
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
