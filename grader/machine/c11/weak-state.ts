import type { Facts } from "./clock.ts";
import { Execution } from "./execution.ts";
import { PlainMemory } from "./plain-memory.ts";

/** All that a state has under C11 beyond the heap, which holds the latest value of each atomic. */
export class WeakState {
  readonly execution: Execution;
  readonly plain = new PlainMemory();
  /** By thread: the fact for each of its calls' returns, oldest first. Those that everyone knows may be missing. */
  readonly returns = new Map<number, Facts[]>();

  constructor(hasFences: boolean) {
    this.execution = new Execution(hasFences);
  }
}
