import type { MemoryModelName, Ordering } from "../support/check-names.ts";
import type { ThreadTokens } from "./symmetry/thread-tokens.ts";

/** The reductions that can be turned off, so that tests can compare their verdicts with the unreduced search. */
export interface Reductions {
  /** Reading what nobody writes is not a step. */
  frozenMemory: boolean;
  /** Using an object that no other thread can reach is not a step. */
  privateObjects: boolean;
  /** A move is run only once for each memory and thread. */
  stepCache?: boolean;
  /** A state is not followed if another is the same but for a history that leaves the specification less choice. */
  subsumption?: boolean;
  /** States that differ only by the names of threads, or by a shift of counters, are one. */
  symmetry?: boolean;
}

export const ALL_REDUCTIONS: Reductions = {
  frozenMemory: true,
  privateObjects: true,
  stepCache: true,
  subsumption: true,
  symmetry: true,
};

export interface MachineOptions {
  memory: MemoryModelName;
  reductions: Reductions;
  /** The memory that is known to change once shared: see `FrozenMemory`. */
  thawed: readonly string[];
  /** When set, the constructor may allocate this many words, and calls may share only objects that it made. */
  poolWords?: number | null;
  /** Under C11: using one of these in the submission's own code is a fault. */
  withheld?: readonly Ordering[];
  /** Under C11: steps say which returns a call has not seen. Where calls never end, only the `latest` few are kept. */
  followsCalls?: "all" | "latest";
  /** When set, a call that throws has `THREW` for its result, and that is noted here. */
  throws?: { isSeen: boolean };
  /** Set if the image is `guarded`, and is to be run with tokens. */
  tokens?: ThreadTokens;
  /** Runs code that also reports calls and locals to the observer. */
  traced?: boolean;
  /** For a specification: no access is a step, so each call runs until it returns or waits. */
  atomic?: boolean;
}
