// assignment: n-thread-lock
// expect: full
// why: Taubenfeld's black-white bakery, whose tickets never exceed the number of threads.
import { AtomicBool, AtomicRef, pause, threadId } from "interleave";

interface Ticket {
  readonly isBlack: boolean;
  readonly number: number;
}

class Customer {
  readonly isChoosing = new AtomicBool(false);
  readonly ticket = new AtomicRef<Ticket | null>(null);
}

export default class NThreadLock {
  private readonly isBlack = new AtomicBool(false);
  private readonly customers: Customer[];

  constructor(threads: number) {
    this.customers = Array.from({ length: threads }, () => new Customer());
  }

  lock(): void {
    const me = this.customers[threadId()];
    me.isChoosing.set(true);
    const isBlack = this.isBlack.get();
    const taken = this.customers.map(({ ticket }) => ticket.get());
    const number = 1 + Math.max(...taken.map((ticket) => (ticket?.isBlack === isBlack ? ticket.number : 0)));
    const mine = { isBlack, number };
    me.ticket.set(mine);
    me.isChoosing.set(false);
    this.customers.forEach((other, id) => {
      if (other === me) return;
      while (other.isChoosing.get()) pause();
      while (this.isAhead(other.ticket.get(), id, mine)) pause();
    });
  }

  unlock(): void {
    const { ticket } = this.customers[threadId()];
    this.isBlack.set(!ticket.get()!.isBlack);
    ticket.set(null);
  }

  private isAhead(theirs: Ticket | null, id: number, mine: Ticket): boolean {
    if (theirs === null) return false;
    if (theirs.isBlack !== mine.isBlack) return this.isBlack.get() === mine.isBlack;
    return (theirs.number - mine.number || id - threadId()) < 0;
  }
}
