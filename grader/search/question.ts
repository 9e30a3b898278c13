import type { MachineOptions } from "../machine/options.ts";
import { MAX_LONG_WORK } from "../program/limits.ts";
import type { Image } from "../runtime/image.ts";
import type { Scenario } from "../runtime/scenario.ts";
import type { Specification } from "../specification/specification.ts";
import type { Fairness } from "../support/check-names.ts";
import type { Property } from "./property.ts";

/** One property of one submission on one scenario: what a strategy searches. No search changes it. */
export interface Question extends Readonly<Pick<MachineOptions, "memory" | "reductions">> {
  readonly image: Image;
  readonly scenario: Scenario;
  readonly specification: Specification;
  readonly property: Property;
  readonly poolWords: number | null;
  /** The methods that the property applies to; null for all. */
  readonly methods: readonly string[] | null;
  /** How many later calls may enter before one that waits. */
  readonly bypass: number;
  readonly fairness: Fairness;
  readonly limits: Limits;
  readonly known: Knowledge;
}

/** The short cuts that a search may take. Its budget is among the `SearchOptions`. */
export interface Limits {
  /** The work that it may do in long steps. Any long step after that is a gap. */
  readonly longWork: number;
  /** Whether a step that runs out of fuel is a gap and no failure, once some very long step has been seen to end. */
  readonly excusesBackOff: boolean;
  /** Whether a wait that was endless once may be taken for endless again, without being run. */
  readonly guessesWaits: boolean;
}

export const SEARCH_LIMITS: Limits = { longWork: MAX_LONG_WORK, excusesBackOff: true, guessesWaits: true };

/** For following one run to its end, as when a failure is confirmed. */
export const NO_SHORT_CUTS: Limits = { longWork: Infinity, excusesBackOff: false, guessesWaits: false };

/** Facts about the submission on this scenario. A search starts from those of its question, and returns more. */
export interface Knowledge {
  /** The memory that changes once shared. It decides which accesses are steps, so a schedule holds only with it. */
  readonly thawed: readonly string[];
  /** The most local work in any step that has ended. */
  readonly longestStep: number;
}

export const NOTHING_KNOWN: Knowledge = { thawed: [], longestStep: 0 };

export function machineOptionsOf({ memory, reductions, poolWords, known }: Question): MachineOptions {
  return { memory, reductions, poolWords, thawed: known.thawed };
}
