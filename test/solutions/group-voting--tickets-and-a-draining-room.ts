// assignment: group-voting
// expect: full
// why: Voters enter by ticket, and not while a full group is still leaving. Its one tally is cleared by the last to go.
import { Mutex } from "interleave";

export default class Committee {
  private lock = new Mutex();
  private changed = this.lock.newCondition();
  private drawn = 0;
  private admitted = 0;
  private inside = 0;
  private ayes = 0;
  private isLeaving = false;

  constructor(private members: number, private quorum: number) {}

  vote(inFavour: boolean): number | undefined {
    this.lock.lock();
    try {
      const ticket = this.drawn++;
      while (this.members >= this.quorum && (this.isLeaving || ticket !== this.admitted)) this.changed.wait();
      if (this.members < this.quorum) return undefined;
      this.admitted++;
      if (inFavour) this.ayes++;
      this.isLeaving = ++this.inside === this.quorum;
      this.changed.signalAll();
      while (this.members >= this.quorum && !this.isLeaving) this.changed.wait();
      if (!this.isLeaving) return undefined;
      const result = this.ayes;
      if (--this.inside === 0) {
        this.ayes = 0;
        this.isLeaving = false;
        this.changed.signalAll();
      }
      return result;
    } finally {
      this.lock.unlock();
    }
  }

  resign(): void {
    this.lock.lock();
    this.members--;
    this.changed.signalAll();
    this.lock.unlock();
  }
}
