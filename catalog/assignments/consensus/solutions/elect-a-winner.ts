import { AtomicInt, threadId } from "interleave";

const NOBODY = -1;

export default class Consensus {
  private readonly winner = new AtomicInt(NOBODY);
  private readonly proposals: number[];

  constructor(threads: number) {
    this.proposals = new Array<number>(threads).fill(0);
  }

  decide(value: number): number {
    this.proposals[threadId()] = value;
    this.winner.compareAndSet(NOBODY, threadId());
    return this.proposals[this.winner.get()];
  }
}
