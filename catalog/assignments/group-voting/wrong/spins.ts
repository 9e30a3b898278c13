// fails: Waiting threads sleep
// why: a voter keeps asking whether the group is full instead of sleeping.
import { Semaphore, pause } from "interleave";

export default class Committee {
  private readonly door = new Semaphore(1);
  private readonly mayLeave = new Semaphore(0);
  private inside = 0;
  private ayes = 0;

  constructor(
    private members: number,
    private readonly quorum: number,
  ) {}

  vote(inFavour: boolean): number | undefined {
    this.door.acquire();
    if (inFavour) this.ayes++;
    if (++this.inside < this.quorum && this.members >= this.quorum) {
      this.door.release();
      while (!this.mayLeave.tryAcquire()) pause();
    }
    const result = this.members >= this.quorum ? this.ayes : undefined;
    if (--this.inside > 0) {
      this.mayLeave.release();
    } else {
      this.ayes = 0;
      this.door.release();
    }
    return result;
  }

  resign(): void {
    this.door.acquire();
    if (--this.members < this.quorum && this.inside > 0) this.mayLeave.release();
    else this.door.release();
  }
}
