import { EVERY_ACTOR } from "../machine/move.ts";
import type { Counterexample } from "../search/finding.ts";
import { finishCalls, scatter } from "../search/scatter.ts";
import type { SteeredRun } from "../search/steered-run.ts";
import type { Start } from "../search/suspects.ts";
import { keepsPromises } from "./promises.ts";
import type { Operation } from "./reach.ts";
import type { Workload } from "./workload.ts";

/** With fewer `rounds` than this there are only short runs, with no calls added at their end. */
export const MIN_ROUNDS = 50;
/** After a race, no more values than this are taken out of an object. */
export const MAX_DRAINED = 140;
const MAX_OPERATIONS_PER_THREAD = 4;

export interface Tally {
  runs: number;
  /** The calls of the longest run. */
  mostCalls: number;
  work: number;
}

/** What every kind of made-up run works with: one machine, built for one cast, and an allowance of work. */
export class Trial {
  constructor(
    readonly run: SteeredRun,
    readonly workload: Workload,
    /** The state that the constructor left. */
    readonly cold: Start,
    readonly tally: Tally,
  ) {}

  get hasWorkLeft(): boolean {
    return this.run.runner.work < this.run.maxWork;
  }

  attempt(start: Start, tactic: () => void): Counterexample | undefined {
    const { run, workload } = this;
    const looksWrong = run.steer(start, tactic);
    this.tally.runs++;
    this.noteLength(run.machine.scenario.threads.reduce((sum, calls) => sum + calls.length, 0));
    return looksWrong && keepsPromises(workload.reach, start.before(), run.events) ? run.failure() : undefined;
  }

  noteLength(calls: number): void {
    this.tally.mostCalls = Math.max(this.tally.mostCalls, calls);
  }

  /** A few random operations for each thread, at once. `favourite` is drawn most often. `held` values may be in the object. */
  race(start: Start, favourite?: Operation, held = 0): Counterexample | undefined {
    const { run, workload } = this;
    const { prng, reach, threads } = workload;
    const most = Math.min(reach.rounds, 1 + prng.below(MAX_OPERATIONS_PER_THREAD));
    return this.attempt(start, () => {
      for (const thread of threads) {
        const hasFavourite = favourite && reach.operationsOf(thread).includes(favourite);
        for (let left = prng.below(2) ? most : 1 + prng.below(most); left > 0; left--)
          run.give(thread, hasFavourite && prng.below(3) ? workload.draw(favourite, thread) : workload.drawAny(thread));
      }
      scatter(run, prng);
      this.inspect(held + most * threads.length);
    });
  }

  /** Damage shows only when some call meets it. So this takes out as many values as there may be, and asks about each key. */
  inspect(held: number): void {
    const { run, workload } = this;
    const { prng, reach, keys } = workload;
    finishCalls(run, prng);
    if (reach.rounds < MIN_ROUNDS) return;
    for (const operation of reach.operations.toReversed()) {
      const thread = workload.threadFor(operation, EVERY_ACTOR, true);
      const times = operation.removes ? held + 1 : operation.hasKey ? keys.length : 1;
      for (let index = 0; thread !== undefined && index < times && !run.isOver; index++) {
        run.give(thread, workload.draw(operation, thread, { k: keys[index % keys.length] }));
        finishCalls(run, prng);
      }
    }
  }
}
