import { Semaphore } from "interleave";

/** One group is in the room at a time. The door stays shut until it has left, and then anyone outside may be next. */
export default class Committee {
  /** Guards every field. A group that leaves passes it from voter to voter, as a baton. */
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
      this.mayLeave.acquire();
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
