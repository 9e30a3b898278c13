import type { Step } from "../machine/step.ts";
import type { Coverage, Finding } from "./finding.ts";
import type { Question } from "./question.ts";

export interface Strategy {
  defaultBudget: number;
  /** Whether it can return a finding with no gaps. */
  canProve?: boolean;
  /** Throws the `Fault` of a constructor that fails. */
  search(question: Question, options: SearchOptions): Finding | Promise<Finding>;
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

/** Picks the moves of one run after another. */
export interface Scheduler {
  beginRun(): void;
  /** One of the actors in the mask. `idleSteps` counts the latest actor's steps since anything changed. */
  pick(actors: number, idleSteps: number): number;
  random(bound: number): number;
}

/** The same for a program, whose actors may be too many for a mask. */
export interface ProgramScheduler extends Omit<Scheduler, "pick"> {
  pick(actors: readonly number[], idleSteps: number): number;
  /** For one whose order matters: the steps with no thread starting or ending before turns are taken, to show a livelock. */
  readonly firstLook?: number;
  /** Is told of each step that was taken. */
  follow?(step: Step): void;
}

export interface SchedulerKind {
  name: string;
  create(options: Pick<SearchOptions, "seed" | "depth">): Scheduler;
}
