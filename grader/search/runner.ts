import { MIN_FUEL } from "../machine/controlled-runtime.ts";
import type { Machine } from "../machine/machine.ts";
import type { Move } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import { LONG_STEP_WORK, MAX_LOCAL_WORK } from "../program/limits.ts";
import { NONE } from "../program/program.ts";
import type { Gap } from "./finding.ts";
import type { Limits } from "./question.ts";

/** A delay that doubles passes through this range before it runs out of fuel, where an endless loop does not. */
const BACK_OFF_WORK = MAX_LOCAL_WORK / 16;

/** Where all the runners of one search note what they leave out and learn. */
export interface SearchLog {
  readonly gaps: Set<Gap>;
  longestStep: number;
}

export function isLong({ work }: Step): boolean {
  return work > LONG_STEP_WORK;
}

/** Moves a machine within a search's limits, and counts the work. It is the one place where those limits apply. */
export class Runner {
  /** Local work done by all moves so far, and whatever else the search charges. */
  work = 0;
  /** The site that made the latest long step long. */
  longSite: number = NONE;

  constructor(
    readonly machine: Machine,
    private readonly limits: Limits,
    private readonly log: SearchLog,
    /** The work done in long steps. */
    public longWork = 0,
  ) {}

  /** Another runner of the same machine and search, which counts from nothing. */
  fork(limits: Partial<Limits> = {}): Runner {
    return new Runner(this.machine, { ...this.limits, ...limits }, this.log);
  }

  /**
   * The outcome is `moved`, `asleep`, `faulted` or `abandoned`; the last has left a gap in the log.
   * Throws a `Thaw`, as the whole search must then start again.
   */
  move(move: Move): Step {
    const isSpent = this.longWork > this.limits.longWork;
    const step = this.machine.move(move, isSpent ? MIN_FUEL : MAX_LOCAL_WORK);
    // Nearly every step is of this kind, and a short method is inlined into its caller's loop.
    if (step.outcome === "moved" && step.work <= LONG_STEP_WORK && step.gap === null) this.work += step.work;
    else this.afterUnusualStep(step, isSpent);
    return step;
  }

  private afterUnusualStep(step: Step, isSpent: boolean): void {
    if (step.gap !== null) this.log.gaps.add(step.gap);
    if (step.outcome === "moved" || step.outcome === "asleep") {
      this.work += step.work;
      if (isLong(step)) this.afterLongStep(step, isSpent);
    } else if (step.outcome === "out-of-fuel") this.afterOutOfFuel(step, isSpent);
    else if (step.thaw) throw step.thaw;
  }

  private afterLongStep(step: Step, isSpent: boolean): void {
    this.log.longestStep = Math.max(this.log.longestStep, step.work);
    this.longSite = step.loopSite === NONE ? step.site : step.loopSite;
    if (isSpent) this.abandon(step, "long-steps");
    else this.longWork += step.work;
  }

  private afterOutOfFuel(step: Step, isSpent: boolean): void {
    this.work += step.work;
    if (isSpent) return this.abandon(step, "long-steps");
    this.longWork += step.work;
    if (this.limits.excusesBackOff && this.log.longestStep > BACK_OFF_WORK) this.abandon(step, "long-back-off");
    else step.outcome = "faulted";
  }

  private abandon(step: Step, gap: Gap): void {
    this.log.gaps.add(gap);
    step.outcome = "abandoned";
    step.fault = null;
    step.returned = false;
  }
}
