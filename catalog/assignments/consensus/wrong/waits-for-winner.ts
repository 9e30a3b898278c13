// fails: Wait-free
// why: the losers spin until the winner, who may have stopped, publishes its value.
import { AtomicBool, AtomicRef, pause } from "interleave";

export default class Consensus {
  private readonly taken = new AtomicBool(false);
  private readonly decision = new AtomicRef<number | null>(null);

  decide(value: number): number {
    if (!this.taken.getAndSet(true)) this.decision.set(value);
    while (this.decision.get() === null) pause();
    return this.decision.get()!;
  }
}
