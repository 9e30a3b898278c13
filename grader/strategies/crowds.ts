import { moveOf } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import type { ProgramScheduler } from "../search/strategy.ts";
import type { Prng } from "../support/prng.ts";

/** A thread that starts others goes first, until it has taken this many steps and started none. */
const STARTER_PATIENCE = 32;
/** One run in so many keeps the threads abreast. */
const ABREAST_ODDS = 4;

/**
 * For programs in which many threads run the same code. A choice among threads would hardly ever fall on the one reader
 * among a hundred writers, so this chooses among the places where threads stand, once they have all been started.
 * Some runs keep the threads abreast instead, which is how a ring of philosophers all take their first fork.
 */
export class Crowds implements ProgramScheduler {
  /** By actor: the site of its latest step, or else the complement of the one that started it. */
  private places: number[] = [];
  private stepsTaken: number[] = [];
  private starter = 0;
  private patience = 0;
  private isAbreast = false;

  constructor(private readonly prng: Prng) {}

  beginRun(): void {
    [this.places, this.stepsTaken] = [[], []];
    [this.starter, this.patience] = [moveOf(0), STARTER_PATIENCE];
    this.isAbreast = this.prng.below(ABREAST_ODDS) === 0;
  }

  follow({ thread, spawned, site }: Step): void {
    const actor = moveOf(thread);
    this.places[actor] = site;
    this.stepsTaken[actor] = (this.stepsTaken[actor] ?? 0) + 1;
    if (spawned < 0) return;
    this.places[moveOf(spawned)] = ~site;
    [this.starter, this.patience] = [actor, STARTER_PATIENCE];
  }

  pick(actors: readonly number[]): number {
    if (this.patience-- > 0 && actors.includes(this.starter)) return this.starter;
    const marks = this.isAbreast ? this.stepsTaken : this.places;
    const kinds = [...new Set(actors.map((actor) => marks[actor] ?? 0))];
    const kind = this.isAbreast ? Math.min(...kinds) : this.oneOf(kinds);
    return this.oneOf(actors.filter((actor) => (marks[actor] ?? 0) === kind));
  }

  random(bound: number): number {
    return this.prng.below(bound);
  }

  private oneOf(options: number[]): number {
    return options[this.prng.below(options.length)];
  }
}
