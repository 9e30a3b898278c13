import { assert, threadId, waitUntil } from "interleave";

class Group {
  voters = 0;
  ayes = 0;
}

/**
 * One group fills at a time, with the first votes to take effect. That leaves open who votes with whom, since calls
 * that overlap may take effect in any order.
 */
export default class Committee {
  #filling = new Group();
  /** A bit for each thread. */
  #resigned = 0;

  constructor(
    private members: number,
    private readonly quorum: number,
  ) {}

  vote(inFavour: boolean): number | undefined {
    this.#checkMembership();
    if (this.members < this.quorum) return undefined;
    const group = this.#filling;
    if (inFavour) group.ayes++;
    if (++group.voters === this.quorum) this.#filling = new Group();
    waitUntil(
      () => group.voters === this.quorum || this.members < this.quorum,
      "vote() returned before its group was full, although enough members were left to fill it",
    );
    return group.voters === this.quorum ? group.ayes : undefined;
  }

  resign(): void {
    this.#checkMembership();
    this.#resigned |= 1 << threadId();
    this.members--;
  }

  #checkMembership(): void {
    assert((this.#resigned & (1 << threadId())) === 0, "a member who has resigned makes no more calls");
  }
}
