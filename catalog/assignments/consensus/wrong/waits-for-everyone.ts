// fails: Calls return on one thread
// why: it takes the least of all the proposals, and so waits for threads that never propose.
import { AtomicRef, pause, threadId } from "interleave";

export default class Consensus {
  private readonly proposals: AtomicRef<number | null>[];

  constructor(threads: number) {
    this.proposals = Array.from({ length: threads }, () => new AtomicRef<number | null>(null));
  }

  decide(value: number): number {
    this.proposals[threadId()].set(value);
    while (this.proposals.some((proposal) => proposal.get() === null)) pause();
    return Math.min(...this.proposals.map((proposal) => proposal.get()!));
  }
}
