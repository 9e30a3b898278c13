import { MIN_FUEL } from "../machine/controlled-runtime.ts";
import { MANY_THREADS } from "../machine/frozen-memory.ts";
import { Leaper, type Leap } from "../machine/leap.ts";
import type { Machine } from "../machine/machine.ts";
import { isFlush, LEAP, type Move } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import { LONG_STEP_WORK, MAX_LOCAL_WORK } from "../program/limits.ts";
import { NONE } from "../program/program.ts";
import type { Allowance } from "./allowance.ts";
import type { Gap } from "./finding.ts";
import type { Limits } from "./question.ts";

/** Of the places where a step that never ended asked for fuel, this many of the last show the loop that it was in. */
const LAST_SITES = 20;

/** Where all the runners of one search note what they leave out and learn. */
export interface SearchLog {
  readonly gaps: Set<Gap>;
  readonly longLoops: Set<number>;
  readonly allowance: Allowance;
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
  private isSpent: boolean;
  private leaper?: Leaper;

  constructor(
    readonly machine: Machine,
    private readonly limits: Limits,
    private readonly log: SearchLog,
    /** The work done in long steps. */
    public longWork = 0,
  ) {
    this.isSpent = this.hasSpentAll();
  }

  private hasSpentAll(): boolean {
    const { longWork } = this.limits;
    return longWork !== Infinity && (this.longWork > longWork || this.log.allowance.left <= 0);
  }

  private spend({ work }: Step): void {
    this.longWork += work;
    if (this.limits.longWork !== Infinity) this.log.allowance.spend(work);
    this.isSpent = this.hasSpentAll();
  }

  /** Another runner of the same machine and search, which counts from nothing. */
  fork(limits: Partial<Limits> = {}): Runner {
    return new Runner(this.machine, { ...this.limits, ...limits }, this.log);
  }

  /**
   * The outcome is `moved`, `asleep`, `faulted` or `abandoned`; the last has left a gap in the log.
   * Throws a `Thaw`, as the whole search must then start again.
   */
  move(move: Move): Step {
    if (move & LEAP) return this.leap(move)?.step ?? this.move(move - LEAP);
    const { isSpent } = this;
    const step = this.machine.move(move, isSpent ? MIN_FUEL : MAX_LOCAL_WORK);
    // Nearly every step is of this kind, and a short method is inlined into its caller's loop.
    if (step.outcome === "moved" && step.work <= LONG_STEP_WORK && step.gap === null) this.work += step.work;
    else this.afterUnusualStep(step, isSpent);
    return step;
  }

  /** Null if the thread is in no long loop. The machine is then as it was. */
  leap(move: Move, checkpoint?: () => void): Leap | null {
    const leaper = (this.leaper ??= new Leaper(this.machine, this.limits.guessesWaits));
    const { work } = leaper;
    const leap = isFlush(move) ? null : leaper.leap(move, checkpoint);
    this.work += leaper.work - work;
    if (leap?.step.gap) this.log.gaps.add(leap.step.gap);
    return leap;
  }

  private afterUnusualStep(step: Step, isSpent: boolean): void {
    if (step.gap !== null) this.log.gaps.add(step.gap);
    if (step.outcome === "moved" || step.outcome === "asleep") {
      this.work += step.work;
      if (isLong(step)) this.afterLongStep(step, isSpent);
    } else if (step.outcome === "out-of-fuel") this.afterOutOfFuel(step, isSpent);
    else if (step.thaw?.memory === MANY_THREADS && !this.limits.followsManyThreads) this.abandon(step, "many-threads");
    else if (step.thaw) throw step.thaw;
  }

  private afterLongStep(step: Step, isSpent: boolean): void {
    for (const site of step.loopSites) this.log.longLoops.add(site);
    this.longSite = step.loopSites.at(-1) ?? step.site;
    if (isSpent) this.abandon(step, "long-steps");
    else this.spend(step);
  }

  private afterOutOfFuel(step: Step, isSpent: boolean): void {
    this.work += step.work;
    if (isSpent) return this.abandon(step, "long-steps");
    this.spend(step);
    // A delay that keeps growing has ended before, when it was shorter. An endless loop never has.
    const hasEnded = step.loopSites.slice(-LAST_SITES).some((site) => this.log.longLoops.has(site));
    if (this.limits.excusesBackOff && hasEnded) this.abandon(step, "long-back-off");
    else step.outcome = "faulted";
  }

  private abandon(step: Step, gap: Gap): void {
    this.log.gaps.add(gap);
    step.outcome = "abandoned";
    step.fault = null;
    step.returned = false;
  }
}
