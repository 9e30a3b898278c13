import type { Move } from "../machine/move.ts";
import type { MachineGap, Step } from "../machine/step.ts";
import type { Fault } from "../runtime/fault.ts";
import type { HistoryEvent } from "../specification/history.ts";
import type { Judge } from "./property.ts";
import type { Knowledge, Question } from "./question.ts";

/** What a search returns. With no witness and no gap, it is a proof. */
export interface Finding extends Partial<Coverage> {
  witness?: Witness;
  sighting?: Sighting;
  gaps: Gap[];
  /** What its count of states takes for one state. */
  merges?: Merge[];
  /** The question's knowledge, and what the search has added to it. */
  known: Knowledge;
}

export type Merge = "renamed-threads" | "shifted-counters";

/** Something that a search left out. */
export type Gap =
  | MachineGap
  /** The states that it had not reached when its budget ran out. */
  | "budget"
  /** It tried only some schedules. */
  | "sampled"
  /** Runs with a step that ran out of fuel, and was taken for a back-off that keeps growing. */
  | "long-back-off"
  /** Runs with a long step, after `Limits.longWork` had been spent. */
  | "long-steps"
  /** The rest of a run in which so many wake-ups were spurious that the code met a limit, as a recursive wait does. */
  | "many-wake-ups"
  /** The rest of a run that starts more threads than a search of states can follow. */
  | "many-threads"
  /** A program had more threads alive than there are real workers, so some began only when others had ended. */
  | "shared-workers"
  /** The rounds on real threads stopped, as a program could not go on without more workers. */
  | "few-workers"
  /** The rounds on real threads stopped, as a program took too long or too much memory. */
  | "long-rounds"
  /** The rest of a program's run that went on for longer than the budget. */
  | "long-runs"
  /** No run of a program was followed to its end. */
  | "no-whole-run"
  /** Under C11, endless runs with stale accesses, once a loop has turned out to mix up two atomics: see `stale-loops.ts`. */
  | "stale-loops"
  /** The rest of a run that is not linearizable, where the specification no longer says who may wait. */
  | "unsafe-run"
  /** The rest of a run whose history can be explained in too many ways. */
  | "complex-history";

export interface Coverage {
  states: number;
  schedules: number;
  /** Rounds on real threads, and those in which calls of different threads overlapped. */
  rounds: number;
  overlapped: number;
}

export interface Violation {
  /** `stuck` is told apart into deadlock, lost wake-up and livelock when it is explained. */
  kind:
    | "fault"
    | "not-linearizable"
    | "out-of-turn"
    | "race"
    | "stuck"
    | "starvation"
    | "overtaking"
    | "blocking"
    | "no-progress"
    | "busy-waiting"
    | "too-costly"
    | "polling";
  /** The thread that suffers, where there is one. */
  thread?: number;
  /** The property promises that thread progress only while it runs alone. */
  runsAlone?: boolean;
  /** For a return that is out of turn: what the specification has against it. */
  reason?: string;
  fault?: Fault;
  /** For an operation that is too costly. `reason` then says how much it has cost. */
  bill?: Bill;
}

export interface Bill {
  /** What the operation paid in each move of the run. */
  amounts: number[];
  sites: Map<number, number>;
  /** It pays by sleeping, at the end of the run. */
  waits?: boolean;
}

/** A run that breaks the property. With a loop, it is a lasso. */
export interface Witness {
  violation: Violation;
  leadIn: Move[];
  /** Moves that can then repeat for ever; empty when nothing can move. Null when the lead-in is the whole run. */
  loop: Move[] | null;
  /** The loop comes back to the same place with larger numbers, not to the same state. */
  grows?: boolean;
}

/** A witness, with the question under whose knowledge and limits it replays. */
export interface Counterexample {
  question: Question;
  witness: Witness;
}

/** A failure on real threads, of which only the calls and returns are known. */
export interface Sighting {
  violation: Violation;
  history: HistoryEvent[];
}

export function faultIn({ thread, fault }: Step): Violation {
  return { kind: "fault", thread, fault: fault! };
}

/** The run that ends with a faulted step. */
export function witnessOfFault(before: readonly Move[], step: Step): Witness {
  return { violation: faultIn(step), leadIn: [...before, step.move], loop: null };
}

/** The judge has followed the moves. */
export function witnessOfRun(judge: Judge, moves: Move[]): Witness | undefined {
  const found = judge.verdict();
  return found ? { violation: found.violation, leadIn: moves.slice(0, found.moves), loop: null } : undefined;
}

export function witnessOfConstructor(fault: Fault): Witness {
  return { violation: { kind: "fault", fault }, leadIn: [], loop: null };
}

/** The finding of a search that went on from where another stopped. */
export function followedBy(first: Finding, second: Finding): Finding {
  return { ...first, ...second, gaps: [...new Set([...first.gaps, ...second.gaps])] };
}
