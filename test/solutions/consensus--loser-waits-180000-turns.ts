// assignment: consensus
// expect: less
// why: A loser that has waited 180,000 turns for the winner's value returns its own instead.
import { AtomicBool, AtomicRef, pause } from "interleave";

const PATIENCE = 180_000;

export default class Consensus {
  private readonly claimed = new AtomicBool(false);
  private readonly decision = new AtomicRef<number | null>(null);

  decide(value: number): number {
    if (this.claimed.compareAndSet(false, true)) {
      this.decision.set(value);
      return value;
    }
    for (let turn = 0; turn < PATIENCE; turn += 1) {
      const decision = this.decision.get();
      if (decision !== null) return decision;
      pause();
    }
    return value;
  }
}
