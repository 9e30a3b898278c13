import { AtomicRef } from "interleave";

export default class CasConsensus {
  private readonly decision = new AtomicRef<number | null>(null);

  decide(value: number): number {
    this.decision.compareAndSet(null, value);
    return this.decision.get()!;
  }
}
