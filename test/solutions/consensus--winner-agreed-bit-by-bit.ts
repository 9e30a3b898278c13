// assignment: consensus
// expect: full
// why: Agrees on the winner's id one bit at a time, adopting an announced candidate after each loss.
import { AtomicRef, threadId } from "interleave";

export default class Consensus {
  private readonly proposals: AtomicRef<number | null>[];
  private readonly bits: AtomicRef<number | null>[] = [];

  constructor(threads: number) {
    this.proposals = Array.from({ length: threads }, () => new AtomicRef<number | null>(null));
    while (2 ** this.bits.length < threads) this.bits.push(new AtomicRef<number | null>(null));
  }

  decide(value: number): number {
    this.proposals[threadId()].set(value);
    const winner = this.bits.reduce((candidate, bit, place) => {
      const mask = (2 << place) - 1;
      bit.compareAndSet(null, candidate & (1 << place));
      const prefix = (candidate & (mask >> 1)) | bit.get()!;
      if ((candidate & mask) === prefix) return candidate;
      return this.proposals.findLastIndex((proposal, id) => (id & mask) === prefix && proposal.get() !== null);
    }, threadId());
    return this.proposals[winner].get()!;
  }
}
