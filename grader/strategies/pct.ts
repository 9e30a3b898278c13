import { firstActor } from "../machine/move.ts";
import { sampleOnCores } from "../search/parallel-sampling.ts";
import type { Scheduler, SchedulerKind, Strategy } from "../search/strategy.ts";
import { Prng } from "../support/prng.ts";

export const DEFAULT_DEPTH = 3;

const ACTORS = 28;
/** Each run draws one of these: how many idle steps in a row mean that a thread is spinning. */
const SPIN_LENGTHS = [3, 8, 24];
const LONGEST_SPIN = Math.max(...SPIN_LENGTHS);
/** A spin may also write, as when a flag is raised and lowered. */
const MAX_STREAK = 100;

/**
 * Probabilistic concurrency testing (Burckhardt, Kothari, Musuvathi and Nagarakatte, 2010). The actor with the
 * highest priority moves, and at `depth - 1` random steps it drops to the lowest. It departs from the paper twice:
 * a spinning thread drops too, or it would run for ever; and a run's length is estimated from the runs before it.
 */
class PctScheduler implements Scheduler {
  private readonly priorities = new Int32Array(ACTORS);
  /** Below every priority so far. */
  private lowest = 0;
  /** Most of the possible actors never exist, so each gets its priority when it is first seen. */
  private ranked = 0;
  private priorityDraws = 0;
  private readonly changePoints: Int32Array;
  private expectedSteps = 16;
  /** Steps of this run, leaving out those spent spinning. */
  private steps = 0;
  private spinLength = 0;
  private current = -1;
  /** Those among which `current` was picked. */
  private latestActors = 0;
  private streak = 0;

  constructor(
    private readonly prng: Prng,
    depth: number,
  ) {
    this.changePoints = new Int32Array(depth - 1);
  }

  beginRun(): void {
    const { prng } = this;
    if (this.steps > 0) this.expectedSteps += (this.steps - this.expectedSteps) / 8;
    this.priorityDraws = prng.skip(ACTORS);
    this.ranked = 0;
    for (let point = 0; point < this.changePoints.length; point++)
      this.changePoints[point] = 1 + prng.below(Math.ceil(1.2 * this.expectedSteps));
    this.spinLength = SPIN_LENGTHS[prng.below(SPIN_LENGTHS.length)];
    this.lowest = this.steps = this.streak = this.latestActors = 0;
    this.current = -1;
  }

  pick(actors: number, idleSteps: number): number {
    const isSpinning = idleSteps >= this.spinLength || this.streak >= MAX_STREAK;
    const counts = idleSteps < LONGEST_SPIN && this.streak < MAX_STREAK;
    const drops = this.current >= 0 && (isSpinning || this.isAtChangePoint());
    if (drops) this.priorities[this.current] = this.lowest--;
    if (counts) this.steps++;
    const best = drops || actors !== this.latestActors ? this.highestOf(actors) : this.current;
    this.latestActors = actors;
    this.streak = best === this.current ? this.streak + 1 : 0;
    return (this.current = best);
  }

  private highestOf(actors: number): number {
    for (let rest = actors & ~this.ranked; rest !== 0; rest &= rest - 1)
      this.priorities[firstActor(rest)] = 1 + this.prng.drawSkipped(this.priorityDraws, firstActor(rest), 1 << 20);
    this.ranked |= actors;
    let best = firstActor(actors);
    for (let rest = actors; rest !== 0; rest &= rest - 1)
      if (this.priorities[firstActor(rest)] > this.priorities[best]) best = firstActor(rest);
    return best;
  }

  private isAtChangePoint(): boolean {
    const { changePoints, steps } = this;
    for (let point = 0; point < changePoints.length; point++) if (changePoints[point] === steps) return true;
    return false;
  }

  random(bound: number): number {
    return this.prng.below(bound);
  }
}

export const pctScheduler: SchedulerKind = {
  name: "pct",
  create: ({ seed, depth }) => new PctScheduler(new Prng(seed), depth),
};

export const pct: Strategy = {
  defaultBudget: 10_000,
  search: (question, options) => sampleOnCores(question, pctScheduler, options),
};
