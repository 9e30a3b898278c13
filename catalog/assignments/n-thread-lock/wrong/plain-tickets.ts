// fails: No data races
// why: the tickets are in a plain array, which one thread reads while another writes it.
import { AtomicIntArray, pause, threadId } from "interleave";

export default class NThreadLock {
  private readonly choosing: AtomicIntArray;
  private readonly tickets: number[];

  constructor(private readonly threads: number) {
    this.choosing = new AtomicIntArray(threads);
    this.tickets = new Array<number>(threads).fill(0);
  }

  lock(): void {
    const me = threadId();
    this.choosing.set(me, 1);
    let mine = 1;
    for (let other = 0; other < this.threads; other++) {
      if (other !== me) mine = Math.max(this.tickets[other] + 1, mine);
    }
    this.tickets[me] = mine;
    this.choosing.set(me, 0);
    for (let other = 0; other < this.threads; other++) {
      if (other === me) continue;
      while (this.choosing.get(other) === 1) pause();
      while (this.isAhead(other, me, mine)) pause();
    }
  }

  unlock(): void {
    this.tickets[threadId()] = 0;
  }

  private isAhead(other: number, me: number, mine: number): boolean {
    const theirs = this.tickets[other];
    return theirs !== 0 && (theirs < mine || (theirs === mine && other < me));
  }
}
