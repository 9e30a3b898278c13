import { threadOf, type Move } from "../../machine/move.ts";
import type { Step } from "../../machine/step.ts";
import type { ProgramScheduler } from "../../search/strategy.ts";
import { TickClocks } from "../../search/tick-clocks.ts";
import type { Prng } from "../../support/prng.ts";

/** A thread that takes this many steps while no time passes for it is spinning: it waits for something later. */
const SPIN_STEPS = 4000;
/** A step that sleeps or times out counts as this many. */
const STEPS_PER_NAP = 500;
/** The steps in which a spinning thread may notice a change, each time before the clock goes on. */
const STEPS_TO_NOTICE = 40;

/**
 * Schedules a program as if each thread had a processor, and only ticks took time: nobody moves while another thread is
 * at an earlier time. In any other order, a lock that is held for no time at all could chain one thread's work to
 * another's, and one worker could take every task.
 */
export class EarliestFirst implements ProgramScheduler {
  readonly firstLook = 250_000;
  clocks = new TickClocks();
  moves: Move[] = [];
  private now = 0;
  private current = -1;
  /** By thread: its steps since its time last changed. */
  private effort: number[] = [];

  constructor(
    private readonly prng: Prng,
    /** Among threads at the same time: the odds, one in so many, of choosing afresh who moves. */
    private readonly switchOdds: number,
    private readonly setupTicks: number,
  ) {}

  beginRun(): void {
    this.clocks = new TickClocks(this.setupTicks);
    [this.moves, this.effort, this.now, this.current] = [[], [0], this.setupTicks, -1];
  }

  pick(actors: readonly Move[]): Move {
    const { prng, current } = this;
    if (actors.includes(current) && this.isDue(current) && prng.below(this.switchOdds) > 0) return current;
    for (;;) {
      const due = actors.filter((actor) => this.isDue(actor));
      if (due.length > 0) return (this.current = due[prng.below(due.length)]);
      const spinner = actors.find((actor) => this.isSpinning(actor) && !this.hasLooked(actor));
      if (spinner !== undefined) return spinner;
      this.passTime(actors);
    }
  }

  follow(step: Step): void {
    const { clocks, effort } = this;
    const { thread, spawned, timesOut, standsAside } = step;
    const before = clocks.timeOf(thread);
    clocks.follow(step);
    this.moves.push(step.normalMove);
    if (spawned >= 0) effort[spawned] = 0;
    if (clocks.timeOf(thread) > before) effort[thread] = 0;
    else effort[thread] += (timesOut || standsAside) && effort[thread] < SPIN_STEPS ? STEPS_PER_NAP : 1;
  }

  random(bound: number): number {
    return this.prng.below(bound);
  }

  private isSpinning(actor: Move): boolean {
    return this.effort[threadOf(actor)] >= SPIN_STEPS;
  }

  private hasLooked(actor: Move): boolean {
    return this.effort[threadOf(actor)] >= SPIN_STEPS + STEPS_TO_NOTICE;
  }

  private isDue(actor: Move): boolean {
    return this.clocks.timeOf(threadOf(actor)) <= this.now && !this.isSpinning(actor);
  }

  private passTime(actors: readonly Move[]): void {
    let next = Infinity;
    for (const actor of actors) {
      if (this.isSpinning(actor)) this.effort[threadOf(actor)] = SPIN_STEPS;
      else next = Math.min(next, this.clocks.timeOf(threadOf(actor)));
    }
    if (next < Infinity) this.now = next;
  }
}
