// fails: Many threads agree
// why: a loser learns that it lost, but not which of the others won.
import { AtomicBool, AtomicRef, threadId } from "interleave";

export default class SwapConsensus {
  private readonly taken = new AtomicBool(false);
  private readonly proposals: AtomicRef<number | null>[];

  constructor(private readonly threads: number) {
    this.proposals = Array.from({ length: threads }, () => new AtomicRef<number | null>(null));
  }

  decide(value: number): number {
    const me = threadId();
    this.proposals[me].set(value);
    if (!this.taken.getAndSet(true)) return value;
    for (let other = 0; other < this.threads; other++) {
      if (other === me) continue;
      const proposal = this.proposals[other].get();
      if (proposal !== null) return proposal;
    }
    return value;
  }
}
