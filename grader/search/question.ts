import { MANY_THREADS } from "../machine/frozen-memory.ts";
import { MEMORY_MODELS } from "../machine/memory-models/index.ts";
import type { MachineOptions } from "../machine/options.ts";
import { MAX_LONG_WORK } from "../program/limits.ts";
import type { Image } from "../runtime/image.ts";
import type { Scenario } from "../runtime/scenario.ts";
import { DEFAULT_HISTORY_BUDGET } from "../specification/history.ts";
import type { Specification } from "../specification/specification.ts";
import type { Fairness } from "../support/check-names.ts";
import type { Allowance } from "./allowance.ts";
import type { Property } from "./property.ts";

/** One property of one submission on one scenario: what a strategy searches. */
export interface Question extends Readonly<Pick<MachineOptions, "memory" | "withheld" | "reductions" | "tokens">> {
  readonly image: Image;
  readonly scenario: Scenario;
  /** The name of the program's driver, if it has one. For records only. */
  readonly driver?: string;
  readonly specification: Specification;
  readonly property: Property;
  readonly poolWords: number | null;
  /** The methods that the property applies to; null for all. */
  readonly methods: readonly string[] | null;
  /** How many later calls may enter before one that waits. */
  readonly bypass: number;
  readonly fairness: Fairness;
  /** Whether a non-blocking property lets a call wait while the specification gives it a reason to. */
  readonly mayWait: boolean;
  /** It then asks for progress only of groups of at least this many threads. */
  readonly running: number;
  readonly limits: Limits;
  readonly known: Knowledge;
  /** Shared with other questions. It is spent as they go, but does not stop a search with no bound on long work. */
  readonly allowance: Allowance;
}

/** What a run is held to. Several tests may put their own demands to the same runs. */
export type Demand = Pick<Question, "property" | "methods" | "fairness">;

/** The short cuts that a search may take. Its budget is among the `SearchOptions`. */
export interface Limits {
  /** The work that it may do in long steps. Any long step after that is a gap. */
  readonly longWork: number;
  /** Whether a step that runs out of fuel is a gap and no failure, if its loop has been seen to end after a long time. */
  readonly excusesBackOff: boolean;
  /** Whether a wait may be taken to go as it went another time, without being run. */
  readonly guessesWaits: boolean;
  /** The configurations that are tried to explain one history. One that needs more is not held against the code. */
  readonly historyBudget: number;
  /** Whether a program may start more than `MAX_THREADS` threads. Only a search that keeps no masks can allow that. */
  readonly followsManyThreads?: boolean;
}

export const SEARCH_LIMITS: Limits = {
  longWork: MAX_LONG_WORK,
  excusesBackOff: true,
  guessesWaits: true,
  historyBudget: DEFAULT_HISTORY_BUDGET,
};

/** For following one run to its end, as when a failure is confirmed. */
export const NO_SHORT_CUTS: Limits = {
  longWork: Infinity,
  excusesBackOff: false,
  guessesWaits: false,
  historyBudget: DEFAULT_HISTORY_BUDGET,
};

/** Facts about the submission on this scenario. A search starts from those of its question, and returns more. */
export interface Knowledge {
  /** The memory that changes once shared. It decides which accesses are steps, so a schedule holds only with it. */
  readonly thawed: readonly string[];
  /** The sites of loops that have run for long within one step, and then ended. */
  readonly longLoops: readonly number[];
}

export const NOTHING_KNOWN: Knowledge = { thawed: [], longLoops: [] };

export function hasManyThreads({ thawed }: Knowledge): boolean {
  return thawed.includes(MANY_THREADS);
}

/** Whether an atomic may give an old value, and calls are ordered by happens-before. */
export function hasOrderings({ memory }: Pick<Question, "memory">): boolean {
  return MEMORY_MODELS[memory].hasOrderings === true;
}

export function machineOptionsOf(question: Question): MachineOptions {
  const { memory, withheld, reductions, poolWords, known, specification, tokens } = question;
  const followsCalls = hasOrderings(question) ? callsToFollow(question) : undefined;
  return {
    memory,
    withheld,
    followsCalls,
    reductions,
    poolWords,
    thawed: known.thawed,
    throws: specification?.throws,
    tokens,
  };
}

function callsToFollow({ scenario, property, specification }: Question): MachineOptions["followsCalls"] {
  if (scenario.program || !(property.judgeHistory || specification.canWait)) return undefined;
  return scenario.forever ? "latest" : "all";
}
