// Schedules that make threads contend.
import { actorsIn, type Move } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import { WORK_PER_STEP } from "../program/limits.ts";
import type { Call } from "../runtime/value.ts";
import { Dice } from "../search/dice.ts";
import type { Runner } from "../search/runner.ts";
import type { Prng } from "../support/prng.ts";
import { CacheMeter } from "./cache-meter.ts";

/** A run in which no call returns for this many steps is given up. */
const PATIENCE = 100_000;
/** How many turns the waiters get, at most, before the holder goes on. */
const DAWDLE = 20;
/** A turn ends after this many steps, or this much work: a back-off that keeps growing must not be driven far. */
const TURN = { steps: 32, work: 2000 };
const MAX_BURST = 6;

/** One run of operations that each have `lengths[thread]` calls, with the remote accesses of each. */
export class ContendedRun {
  readonly moves: Move[] = [];
  /** The most that one operation has made. */
  most = 0;
  /** The run up to the step at which one first went over the bound, with the operations that had been begun. */
  overspent?: { threads: Call[][]; moves: Move[] };
  status: "going" | "finished" | "faulted" | "stalled" | "abandoned" = "going";
  /** The threads whose next step may find something new. */
  private restless = -1;
  /** The threads that have lost a copy, and have fetched nothing since. */
  private behind = 0;
  private readonly cache: CacheMeter;
  private readonly dice: Dice;
  private readonly spent: number[];
  private idle = 0;

  constructor(
    private readonly runner: Runner,
    private readonly lengths: number[],
    private readonly bound: number,
    seed: number,
  ) {
    this.cache = new CacheMeter(runner);
    this.dice = new Dice(this.cache, seed);
    this.spent = lengths.map(() => 0);
  }

  /**
   * A thread that is between the calls of an operation, and so holds the lock, moves only once the others have nothing new
   * to see. So they all queue up, each sees every change, and traffic that goes on while they wait is counted many times.
   */
  convoy(): void {
    const { machine } = this.runner;
    const holders = (): number[] =>
      actorsIn(machine.actors()).filter((thread) => machine.threads[thread].position % this.lengths[thread] !== 0);
    while (this.status === "going") {
      for (let round = 0; round < DAWDLE; round++) {
        const holding = holders();
        const waiters = actorsIn(machine.actors() & this.restless).filter((thread) => !holding.includes(thread));
        if (waiters.length === 0) break;
        for (const thread of waiters) this.turn(thread, false);
      }
      this.behind = 0;
      for (const thread of holders()) this.turn(thread, true);
      if ((this.restless & machine.actors()) === 0) this.restless = -1;
    }
  }

  lockstep(): void {
    while (this.status === "going") for (const thread of actorsIn(this.runner.machine.actors())) this.step(thread);
  }

  atRandom(prng: Prng): void {
    const longest = 1 + prng.below(MAX_BURST);
    while (this.status === "going") {
      const thread = prng.bitOf(this.runner.machine.actors());
      for (let burst = 1 + prng.below(longest); burst > 0 && this.step(thread);) burst--;
    }
  }

  /** Runs the thread until its call returns or it seems to be waiting. A holder also stops after each change. */
  private turn(thread: number, isHolder: boolean): void {
    const state = this.runner.machine.threads[thread];
    const position = (): string => state.frames.subarray(0, state.size).join();
    const seen = new Set([position()]);
    for (let work = 0; seen.size <= TURN.steps && work <= TURN.work;) {
      const step = this.step(thread);
      if (step && (step.returned || (isHolder && step.changesMemory))) {
        this.restless |= 1 << thread;
        return;
      }
      if (!step || seen.size === seen.add(position()).size) break;
      work += step.work;
    }
    // A delay that is made of steps must not let a waiter miss a change.
    const isDelayed = seen.size > TURN.steps && this.behind & (1 << thread);
    if (!isDelayed) this.restless &= ~(1 << thread);
  }

  private begun(): Call[][] {
    const { threads, scenario } = this.runner.machine;
    return threads.map(({ position, size }, thread) => {
      const length = this.lengths[thread];
      return scenario.threads[thread].slice(0, length * Math.ceil((position + Math.sign(size)) / length));
    });
  }

  /** Null if the thread has not moved. */
  private step(thread: number): Step | null {
    const { runner, cache, spent } = this;
    const { machine } = runner;
    if (this.status !== "going" || !machine.hasWork(thread)) return null;
    const step = this.dice.move(thread);
    runner.work += WORK_PER_STEP;
    if (++this.idle > PATIENCE) this.status = "stalled";
    if (step.outcome === "asleep") return null;
    this.moves.push(step.normalMove);
    if (step.outcome !== "moved") {
      this.status = step.outcome === "faulted" ? "faulted" : "abandoned";
      return null;
    }
    this.restless |= cache.evicted;
    this.behind = (this.behind & ~(cache.amount << thread)) | cache.evicted;
    this.most = Math.max(this.most, (spent[thread] += cache.amount));
    if (this.most > this.bound) this.overspent ??= { threads: this.begun(), moves: [...this.moves] };
    if (step.returned) {
      this.idle = 0;
      if (machine.threads[thread].position % this.lengths[thread] === 0) spent[thread] = 0;
      if (machine.actors() === 0) this.status = "finished";
    }
    return step;
  }
}
