import { isReference } from "../runtime/words.ts";
import type { Machine } from "./machine.ts";

const WORDS_PER_LOOK = 256;

/**
 * Notices when a run comes back to a state that it has been in, by Brent's method: only the state at the latest power of
 * two is kept. It never restores the machine, so every object stays at its address.
 */
export class Recurrence {
  /** Words saved since the caller last took this. */
  private work = 0;
  private looks = 0;
  private kept: { locals: number; state: Int32Array; label: number; look: number } | null = null;
  /** Objects from this address on are newer than the first look. */
  private readonly firstFresh: number;

  constructor(private readonly machine: Machine) {
    this.firstFresh = machine.runtime.top;
  }

  /** The label that was given with an earlier look at this same state, if that one was kept. */
  look(label: number): number | undefined {
    const { codec } = this.machine;
    const { kept } = this;
    const locals = this.hashOfLocals();
    // Saving a large state costs as much as many steps, so it is compared less often. A multiple of the period will do.
    if (kept?.locals === locals && (this.looks - kept.look + 1) % Math.ceil(kept.state.length / WORDS_PER_LOOK) === 0) {
      codec.save(0);
      this.work += codec.size;
      if (codec.size === kept.state.length && kept.state.every((word, index) => word === codec.out[index]))
        return kept.label;
    }
    if ((++this.looks & (this.looks - 1)) !== 0) return undefined;
    this.kept = { locals, state: codec.snapshot(), label, look: this.looks };
    this.work += codec.size;
    return undefined;
  }

  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  /** Most states differ in these, which is quick to see. A fresh object's address says nothing, as it may be a copy. */
  private hashOfLocals(): number {
    let hash = 0;
    for (const { frames, size } of this.machine.threads)
      for (let index = 0; index < size; index++)
        if (!isReference(frames[index]) || frames[index] >> 2 < this.firstFresh)
          hash = Math.imul(hash + 1, 0x9e3779b1) ^ frames[index];
    return hash;
  }
}
