import { isReference } from "../runtime/words.ts";
import type { Machine } from "./machine.ts";

/**
 * Notices when a run comes back to a state that it has been in, by Brent's method: only the state at the latest power of
 * two is kept. It never restores the machine, so every object stays at its address.
 */
export class Recurrence {
  /** Words compared so far. */
  work = 0;
  private looks = 0;
  private kept: { locals: number; state: Int32Array; label: number } | null = null;

  constructor(private readonly machine: Machine) {}

  /** The label that was given with an earlier look at this same state, if that one was kept. */
  look(label: number): number | undefined {
    const { codec } = this.machine;
    const { kept } = this;
    const locals = this.hashOfLocals();
    if (kept?.locals === locals) {
      codec.save(0);
      this.work += codec.size;
      if (codec.size === kept.state.length && kept.state.every((word, index) => word === codec.out[index]))
        return kept.label;
    }
    if ((++this.looks & (this.looks - 1)) === 0) this.kept = { locals, state: codec.snapshot(), label };
    return undefined;
  }

  /** Most states differ in these, which is quick to see. An object's address says nothing, as it may be a fresh copy. */
  private hashOfLocals(): number {
    let hash = 0;
    for (const { frames, size } of this.machine.threads)
      for (let index = 0; index < size; index++)
        if (!isReference(frames[index])) hash = Math.imul(hash + 1, 0x9e3779b1) ^ frames[index];
    return hash;
  }
}
