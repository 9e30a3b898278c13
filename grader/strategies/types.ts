import type { Assumptions, Reductions } from "../machine/assumptions.ts";
import type { StateCodec } from "../machine/codec.ts";
import type { Machine } from "../machine/machine.ts";
import type { MemoryModel } from "../machine/memory.ts";
import type { Move } from "../machine/move.ts";
import type { Scenario } from "../machine/scenario.ts";
import type { Fault } from "../runtime/fault.ts";
import type { Image } from "../runtime/image.ts";
import type { HistoryEvent } from "../specification/history.ts";
import type { Specification } from "../specification/specification.ts";

/** One property of one submission on one scenario: what a strategy searches. */
export interface Question {
  image: Image;
  scenario: Scenario;
  specification: Specification;
  property: Property;
  memory: MemoryModel;
  poolWords: number | null;
  /** The methods that the property applies to; null for all. */
  methods: readonly string[] | null;
  reductions: Reductions;
  assumptions: Assumptions;
  strictFuel?: boolean;
}

export interface Violation {
  /** `stuck` is told apart into deadlock, lost wake-up and livelock when it is explained. */
  kind:
    | "fault"
    | "not-linearizable"
    | "race"
    | "stuck"
    | "starvation"
    | "overtaking"
    | "blocking"
    | "no-progress"
    | "busy-waiting";
  /** The thread that suffers, where there is one. */
  thread?: number;
  fault?: Fault;
}

/** A run that breaks the property. */
export interface Witness {
  violation: Violation;
  leadIn: Move[];
  /** Moves that can then repeat for ever; empty when nothing can move. Null when the lead-in is the whole story. */
  loop: Move[] | null;
  /** The loop comes back to the same place with larger numbers, not to the same state. */
  grows?: boolean;
}

/** What real threads did, where no controlled run has been found that does the same. */
export interface Sighting {
  violation: Violation;
  history: HistoryEvent[];
}

export interface Coverage {
  states: number;
  schedules: number;
  /** Rounds on real threads, and those in which calls of different threads overlapped. */
  rounds: number;
  overlapped: number;
}

export interface Finding extends Partial<Coverage> {
  /** Every interleaving was covered. */
  complete?: boolean;
  witness?: Witness;
  sighting?: Sighting;
}

export interface SearchOptions {
  /** States, schedules or rounds, by strategy. */
  budget: number;
  seed: number;
  /** For PCT: the number of ordering constraints that a bug may need. */
  depth: number;
  /** How many cores a long sampled search may use; one by default. It does not change the finding. */
  cores?: number;
  onProgress?(coverage: Partial<Coverage>): void;
}

export interface Strategy {
  defaultBudget: number;
  search(question: Question, options: SearchOptions): Finding | Promise<Finding>;
}

/** Picks the moves of one run after another. */
export interface Scheduler {
  beginRun(): void;
  /** One of the actors in the mask. `idleSteps` counts the latest actor's steps since anything changed. */
  pick(actors: number, idleSteps: number): number;
  random(bound: number): number;
}

export interface SchedulerKind {
  name: string;
  create(options: Pick<SearchOptions, "seed" | "depth">): Scheduler;
}

export interface Property {
  name: string;
  /** Whether it is about what happens in the long run, and so is also checked on scenarios that run for ever. */
  isLiveness: boolean;
  /** Whether a run in which nothing ever returns, although a call could, breaks it. */
  forbidsHangs: boolean;
  watch(question: Question, machine: Machine, codec: StateCodec): Watcher;
  /** For a property that one finite run can break: a quicker judge, which needs no saved states. */
  judge?(question: Question, machine: Machine): Judge;
}

/** Follows a search through its states. What it must remember is one number in each state, the annotation: 0 at first. */
export interface Watcher {
  /** Before a state's moves are tried. It may move the machine, and `restore` puts it back. */
  beforeMoves?(annotation: number, restore: () => void): number;
  /** The annotation of the state that the machine has just reached. Null when the run cannot be judged any further. */
  afterMove?(annotation: number, move: Move): number | Violation | null;
  /** After all of a state's moves, with the threads that could not move. `then` are further moves that show it. */
  afterMoves?(asleep: number): { violation: Violation; then: Move[] } | null;
  loops?: LoopRule[];
}

/** A kind of endless run that breaks a property. */
export interface LoopRule {
  violation: Violation;
  allows(actor: number, returns: boolean): boolean;
  /** Actors that must move in the loop. */
  mustMove: number;
  /** Actors that must move in it too, unless at some point of it they cannot or need not: weak fairness. */
  fairTo: number;
  /** Must hold in some state of the loop. `pending` are the threads inside a method that the property applies to. */
  startsAt(annotation: number, pending: number): boolean;
}

export interface Judge {
  beginRun(): void;
  afterMove(): Violation | null;
  /** With the number of moves that it took. */
  afterRun(): { violation: Violation; moves: number } | null;
}
