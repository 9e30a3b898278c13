// fails: Any proposals from any threads
// why: a decision of -1 looks like no decision, so a later thread replaces it.
import { AtomicInt } from "interleave";

export default class Consensus {
  private readonly decision = new AtomicInt(-1);

  decide(value: number): number {
    this.decision.compareAndSet(-1, value);
    return this.decision.get();
  }
}
