// `random.ts` and `pct.ts` for programs. Those keep sets of actors as masks, which is quicker but holds only a few.
import type { ProgramScheduler } from "../search/strategy.ts";
import type { Prng } from "../support/prng.ts";

/** Each run draws one of these: the odds, one in so many, of choosing afresh who moves. */
const SWITCH_ODDS = [1, 2, 4, 12, 100];
/** Each run draws one of these: how many idle steps in a row mean that a thread is spinning. */
const SPIN_LENGTHS = [3, 8, 24];
/** A spin may also write, so no thread moves for longer than this while others can. */
const MAX_STREAK = 500;

export class RandomWalk implements ProgramScheduler {
  private odds = 1;
  private current = -1;

  constructor(private readonly prng: Prng) {}

  beginRun(): void {
    this.odds = SWITCH_ODDS[this.prng.below(SWITCH_ODDS.length)];
    this.current = -1;
  }

  pick(actors: readonly number[]): number {
    if (this.prng.below(this.odds) === 0 || !actors.includes(this.current))
      this.current = actors[this.prng.below(actors.length)];
    return this.current;
  }

  random(bound: number): number {
    return this.prng.below(bound);
  }
}

/** A thread gets its priority when it is first seen. */
export class Priorities implements ProgramScheduler {
  private readonly priorities = new Map<number, number>();
  /** Below every priority so far. */
  private lowest = 0;
  private changePoints: number[] = [];
  private expectedSteps = 0;
  /** Steps of this run, leaving out those spent spinning. */
  private steps = 0;
  private spinLength = 0;
  private current = -1;
  private streak = 0;

  constructor(
    private readonly prng: Prng,
    private readonly depth: number,
  ) {}

  beginRun(): void {
    const { prng } = this;
    this.expectedSteps += (this.steps - this.expectedSteps) / (this.expectedSteps === 0 ? 1 : 8);
    const span = Math.ceil(1.2 * this.expectedSteps) || 16;
    this.changePoints = Array.from({ length: this.depth - 1 }, () => 1 + prng.below(span));
    this.spinLength = SPIN_LENGTHS[prng.below(SPIN_LENGTHS.length)];
    this.priorities.clear();
    this.lowest = this.steps = this.streak = 0;
    this.current = -1;
  }

  pick(actors: readonly number[], idleSteps: number): number {
    const { priorities } = this;
    const isSpinning = idleSteps >= this.spinLength || this.streak >= MAX_STREAK;
    if (isSpinning || this.changePoints.includes(this.steps)) priorities.set(this.current, this.lowest--);
    if (!isSpinning) this.steps++;
    let [best, highest] = [-1, -Infinity];
    for (const actor of actors) {
      const priority = priorities.get(actor) ?? priorities.set(actor, 1 + this.prng.below(1 << 20)).get(actor)!;
      if (priority > highest) [best, highest] = [actor, priority];
    }
    this.streak = best === this.current ? this.streak + 1 : 0;
    return (this.current = best);
  }

  random(bound: number): number {
    return this.prng.below(bound);
  }
}

/** Gives the runs to each of the schedulers in turn. */
export function inTurn(schedulers: ProgramScheduler[]): ProgramScheduler {
  let runs = 0;
  let current = schedulers[0];
  return {
    beginRun: () => (current = schedulers[runs++ % schedulers.length]).beginRun(),
    pick: (actors, idleSteps) => current.pick(actors, idleSteps),
    follow: (step) => current.follow?.(step),
    random: (bound) => current.random(bound),
  };
}
