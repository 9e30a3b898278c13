// assignment: consensus
// expect: less
// why: decide(-2147483648) returns its own value and leaves the cell undecided, so a later decide(5) returns 5.
import { AtomicInt } from "interleave";

const UNDECIDED = 1 << 31;

export default class Consensus {
  private readonly decision = new AtomicInt(UNDECIDED);

  decide(value: number): number {
    this.decision.compareAndSet(UNDECIDED, value);
    return this.decision.get();
  }
}
