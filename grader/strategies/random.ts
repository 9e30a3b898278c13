import { sampleOnCores } from "../search/parallel-sampling.ts";
import type { Scheduler, SchedulerKind, Strategy } from "../search/strategy.ts";
import { Prng } from "../support/prng.ts";

/** Each run draws one of these: the odds, one in so many, of choosing afresh who moves. */
const SWITCH_ODDS = [1, 2, 4, 12];

/** A random walk. Switching at every step would almost never leave a thread stalled for long, so some runs switch seldom. */
class RandomScheduler implements Scheduler {
  private odds = 1;
  private current = 0;

  constructor(private readonly prng: Prng) {}

  beginRun(): void {
    this.odds = SWITCH_ODDS[this.prng.below(SWITCH_ODDS.length)];
    this.current = 31;
  }

  pick(actors: number): number {
    if (!(actors & (1 << this.current)) || this.prng.below(this.odds) === 0) this.current = this.prng.bitOf(actors);
    return this.current;
  }

  random(bound: number): number {
    return this.prng.below(bound);
  }
}

export const randomScheduler: SchedulerKind = {
  name: "random",
  create: ({ seed }) => new RandomScheduler(new Prng(seed)),
};

export const random: Strategy = {
  defaultBudget: 10_000,
  search: (question, options) => sampleOnCores(question, randomScheduler, options),
};
