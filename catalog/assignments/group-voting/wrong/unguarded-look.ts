// fails: No data races
// why: a voter checks the quorum before taking the mutex.
import { Mutex } from "interleave";

class Group {
  voters = 0;
  ayes = 0;
}

export default class Committee {
  private readonly mutex = new Mutex();
  private readonly decided = this.mutex.newCondition();
  private filling = new Group();

  constructor(
    private members: number,
    private readonly quorum: number,
  ) {}

  vote(inFavour: boolean): number | undefined {
    if (this.members < this.quorum) return undefined;
    this.mutex.lock();
    const group = this.filling;
    if (this.members >= this.quorum) this.count(group, inFavour);
    while (group.voters < this.quorum && this.members >= this.quorum) this.decided.wait();
    const result = group.voters === this.quorum ? group.ayes : undefined;
    this.mutex.unlock();
    return result;
  }

  resign(): void {
    this.mutex.lock();
    if (--this.members < this.quorum) this.decided.signalAll();
    this.mutex.unlock();
  }

  private count(group: Group, inFavour: boolean): void {
    if (inFavour) group.ayes++;
    if (++group.voters === this.quorum) {
      this.filling = new Group();
      this.decided.signalAll();
    }
  }
}
