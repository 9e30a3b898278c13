import type { Move } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import type { HistoryEvent } from "../specification/history.ts";
import type { Monitor } from "../specification/monitor.ts";
import type { Specification } from "../specification/specification.ts";
import type { MeasureName, PropertyName } from "../support/check-names.ts";
import type { Gap, Violation } from "./finding.ts";
import type { Question } from "./question.ts";
import type { Runner } from "./runner.ts";
import type { TickLimit } from "./tick-clocks.ts";

export const PROPERTY_SETTINGS = ["bypass", "fairness", "mayWait", "running"] as const;
export type PropertySetting = (typeof PROPERTY_SETTINGS)[number];

/** The most that one operation may spend in a run. */
export interface CostLimit {
  measure: MeasureName;
  bound: number;
  /** By thread: how many calls make one operation. Without it, all of the thread's do. */
  lengths?: number[];
  /** For interference, by thread: the steps that it takes when the operations do not overlap. */
  alone?: number[];
}

/** All that the rest of the grader knows of a property. A fault breaks every property, so none needs to look for one. */
export interface Property {
  /** For messages and records only. */
  name: PropertyName;
  /** Whether it is about what happens in the long run, and so is also checked on scenarios that run for ever. */
  isLiveness: boolean;
  /** Whether a run in which nothing ever returns, although a call could, breaks it. */
  forbidsHangs: boolean;
  /** Whether, in spite of that, a run may go on for ever. */
  allowsLoops?: boolean;
  /** Whether a call that waits for a stopped thread breaks it. */
  isNonBlocking?: boolean;
  /** Whether a call that loses for ever, while other calls keep returning, breaks it under any scheduling. */
  forbidsEndlessRetries?: boolean;
  /** Whether a call that takes steps for ever when it is left alone breaks it, even if it has a reason to wait. */
  forbidsSpinning?: boolean;
  /** Whether it means anything for a program, which makes no calls that a specification could judge. */
  appliesToPrograms?: boolean;
  /** Whether the histories and hangs that real threads show are all that it asks about. */
  isDecidedByRealThreads?: boolean;
  /** Unless a test names methods, it applies only to those of the problem that wait for their turn. */
  isAboutEntering?: boolean;
  /** Whether it must know of every call that waits in the specification, even at a guard with nothing before it. */
  seesEveryWait?: boolean;
  /** Whether it is about who came first in real time, which means nothing under C11. */
  needsRealTime?: boolean;
  /**
   * Whether its watcher asks the same of every thread. A search may then rename threads and shift counters, for as long as
   * the annotation is 0 or a state of the `monitor`.
   */
  allowsSymmetry?: boolean;
  /** Which of the settings that only some properties have a test may give it. */
  settings?: readonly PropertySetting[];
  /** For a test of a program's work or span. */
  tickLimit?: TickLimit;
  /** For a test of what a scenario's operations cost. */
  limit?: CostLimit;
  /** For a search of the state graph. */
  watch(question: Question, runner: Runner): Watcher;
  /** For a property that one finite run can break: a quicker judge, which needs no saved states. */
  judge?(question: Question): Judge;
  /** For a property that a history can break by itself, such as one from real threads. */
  judgeHistory?(specification: Specification, history: readonly HistoryEvent[]): Violation | null;
}

/** The property as far as a finite run can break it: a deadlock still does, but no loop. */
export function withoutLoops(property: Property): Property {
  return {
    ...property,
    allowsLoops: true,
    watch(question, runner) {
      const watcher = property.watch(question, runner);
      return { ...watcher, loops: watcher.loops?.map((rule) => ({ ...rule, allows: () => false })) };
    },
  };
}

/** Follows a search through its states. What it must remember is one number in each state, the annotation: 0 at first. */
export interface Watcher {
  /** Set if the annotation is a state of this, and `afterStep` looks only at calls and returns. */
  monitor?: Monitor;
  /** Set if only a history with no explanation breaks the property, so that fewer explanations can only show more. */
  prefersStrictHistories?: boolean;
  /** Before a state's moves are tried. It may move the machine, and `restore` puts it back. */
  beforeMoves?(annotation: number, restore: () => void): number;
  /** The annotation of the state to which the step leads. The step may be a remembered one, so the machine says nothing of it. */
  afterStep?(annotation: number, step: Step): number | Violation | Gap;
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
  /** Strong fairness: they must move unless they cannot, or need not, at every point of it. */
  isStronglyFair?: boolean;
  /** No timed wait may time out in the loop. */
  forbidsTimeOuts?: boolean;
  /** No thread may call `sleep` or `yield` in the loop. */
  forbidsStandingAside?: boolean;
  /** Must hold in some state of the loop. `pending` are the threads inside a method that the property applies to. */
  startsAt(annotation: number, pending: number): boolean;
}

/** Judges one run after another from their steps. */
export interface Judge {
  /** It looks only at the calls that start and return, so a step that it is shown may be a remembered one. */
  readonly needsOnlyHistory?: boolean;
  beginRun(): void;
  /** True if the run has broken the property, and need not go on. */
  afterStep(step: Step): boolean;
  /** What is wrong with the run so far, and after how many of its moves that was so. */
  verdict(): { violation: Violation; moves: number } | null;
}
