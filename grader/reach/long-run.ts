import { EVERY_ACTOR } from "../machine/move.ts";
import { WORK_PER_STEP } from "../program/limits.ts";
import type { Turn } from "../runtime/scenario.ts";
import type { Counterexample } from "../search/finding.ts";
import { finishCalls } from "../search/scatter.ts";
import { restAfter } from "../search/start.ts";
import type { Start } from "../search/suspects.ts";
import { WarmUp, type Rest } from "../search/warm-up.ts";
import { UsageError } from "../support/usage-error.ts";
import type { Operation } from "./reach.ts";
import { sweep } from "./sweep.ts";
import { MAX_DRAINED, type Trial } from "./trial.ts";
import type { Fixed } from "./workload.ts";

/** A failing run of up to this many turns is shown whole. Of a longer one, only the end is. */
const SHOWN_TURNS = 24;
/** Turns that may be run again in all, to find which of them a failure needs. */
const SHRINKING_TURNS = 100_000;
const MAX_SHRUNK_TURNS = 5000;
/** New code is rare if its method was first called at least this many turns before. */
const MIN_RARITY = 3;
const MAX_SWEEPS = 3;
const SWEEP_SHARE = 0.2;
const MAX_COMPARED_WORDS = 2000;
const MAX_CIRCLES = 1024;
const JUDGING_WORK = 50_000_000;

/** Operations one after another, with races from the states on the way. It ends at its first failure. */
export class LongRun {
  failure: Counterexample | undefined;
  private readonly warmUp: WarmUp;
  /** The rest of the operations of which only a part has been performed. With any, no turn can be left out. */
  unfinished: Turn[] = [];
  private hasEnded = false;
  private calls = 0;
  /** The work for the run itself. Its races get as much again, so that they cannot keep it from its end. */
  private readonly allowance: number;
  private raceWork = 0;
  private sweeps = 0;
  private circles = 0;
  private kept?: Rest;

  constructor(private readonly trial: Trial) {
    this.warmUp = this.newWarmUp();
    this.allowance = trial.run.maxWork - trial.run.runner.work;
    trial.tally.runs++;
  }

  private newWarmUp(): WarmUp {
    const { run, cold } = this.trial;
    const warmUp = new WarmUp(run.runner, cold.specification);
    warmUp.resume(cold);
    return warmUp;
  }

  get goesOn(): boolean {
    return !this.hasEnded && !this.failure && this.trial.hasWorkLeft;
  }

  get isAtRest(): boolean {
    return this.warmUp.isAtRest;
  }

  /** How many words the specification's state has grown by. Only at rest. */
  get growth(): number {
    const { specification } = this.trial.cold;
    return specification.sizeOf(this.warmUp.state) - specification.sizeOf(specification.initial);
  }

  /**
   * For a run that keeps repeating the same turns, after each time: whether it has been in this very state before. Nothing
   * in it is growing then, so going on would show nothing new. Only the state at the latest power of two is kept.
   * If it `isFree`, looking takes nothing from the run's work.
   */
  hasComeFullCircle(isFree = false): boolean {
    const { warmUp, kept } = this;
    const { runner } = this.trial.run;
    if (!warmUp.isAtRest || this.circles > MAX_CIRCLES || (kept && kept.memory.length > MAX_COMPARED_WORDS))
      return false;
    const now = warmUp.rest();
    if (!isFree) runner.work += now.memory.length;
    const isSame =
      kept?.specification.initial === now.specification.initial &&
      Buffer.from(kept.memory.buffer).equals(Buffer.from(now.memory.buffer));
    if ((++this.circles & (this.circles - 1)) === 0) this.kept = now;
    return isSame;
  }

  /** The operation as a turn of some thread that is free. Undefined if none may make it, or the last would have to wait. */
  turnFor(operation: Operation, atRandom: boolean, fixed: Fixed): Turn | undefined {
    const { warmUp } = this;
    const { workload } = this.trial;
    const thread = workload.threadFor(operation, EVERY_ACTOR & ~warmUp.busy, atRandom);
    if (thread === undefined) return undefined;
    const calls = workload.draw(operation, thread, fixed);
    const forecast = warmUp.forecast(thread, calls[0]);
    const isLast = workload.threads.every((other) => other === thread || warmUp.busy & (1 << other));
    return forecast === "refuses" || (forecast === "waits" && isLast) ? undefined : { thread, calls };
  }

  /** Repeats the operation for as long as it need not wait, and gives how often that was. */
  fill(operation: Operation, most: number, fixed: Fixed = {}): number {
    let times = 0;
    for (; times < most && this.goesOn; times++) {
      const turn = this.turnFor(operation, false, fixed);
      if (!turn || this.warmUp.forecast(turn.thread, turn.calls[0]) !== "returns") break;
      this.perform(turn);
    }
    return times;
  }

  perform(turn: Turn): void {
    const { warmUp } = this;
    this.trial.noteLength((this.calls += turn.calls.length));
    const wasAtRest = warmUp.isAtRest;
    const { length } = warmUp.moves;
    const outcome = performIn(warmUp, turn);
    this.hasEnded = outcome !== "done";
    const whole = outcome === "trouble" ? this.failureOf(warmUp) : undefined;
    if (whole) this.failure = (this.unfinished.length === 0 && this.shrunkFailure()) || whole;
    else if (wasAtRest && this.unfinished.length === 0 && warmUp.newGround.length > 0)
      this.raceLatestTurn(warmUp.moves.length - length);
  }

  /** Code that runs only now and then, as a resize does, has met no rival in any short run. */
  private raceLatestTurn(steps: number): void {
    const { trial, warmUp } = this;
    const { turns, moves, newGround } = warmUp;
    const turn = turns.at(-1)!;
    const isRare = turns.findIndex(({ calls }) => calls[0].method === turn.calls[0].method) < turns.length - MIN_RARITY;
    if (!isRare || !this.goesOn || !warmUp.isAtRest || this.sweeps++ >= MAX_SWEEPS) return;
    const now = warmUp.rest();
    const before = turns.slice(0, -1);
    const start = { ...restAfter(trial.run.search.informed, before), before: () => before };
    trial.run.runner.work += WORK_PER_STEP * moves.length;
    const held = Math.min(trial.run.search.question.specification.sizeOf(warmUp.state), MAX_DRAINED);
    this.aside(
      SWEEP_SHARE,
      (hasWorkLeft) => (this.failure = sweep(trial, start, { turn, steps, newGround, held }, hasWorkLeft)),
    );
    warmUp.resume(now);
  }

  /** Up to `times` random races. */
  race(times: number, share: number, favourite?: Operation, held?: number): void {
    this.branch(share, (start, hasWorkLeft) => {
      let failure;
      for (let left = times; left > 0 && !failure && hasWorkLeft(); left--)
        failure = this.trial.race(start, favourite, held);
      return failure;
    });
  }

  /** Tries other runs from the present state, within a `share` of the work for races. It does nothing unless it is at rest. */
  branch(share: number, tactic: (start: Start, hasWorkLeft: () => boolean) => Counterexample | undefined): void {
    const { warmUp } = this;
    if (!this.goesOn || !warmUp.isAtRest) return;
    const { length } = warmUp.turns;
    const start: Start = { ...warmUp.rest(), before: () => warmUp.turns.slice(0, length) };
    this.aside(share, (hasWorkLeft) => (this.failure = tactic(start, hasWorkLeft)));
    warmUp.resume(start);
  }

  private aside(share: number, races: (hasWorkLeft: () => boolean) => void): void {
    const { run } = this.trial;
    const { runner } = run;
    const { work } = runner;
    const enough = Math.min(share * this.allowance, this.allowance - this.raceWork);
    races(() => runner.work - work < enough);
    this.raceWork += runner.work - work;
    run.maxWork += runner.work - work;
  }

  /** Trouble in a warm-up is only a suspicion. Its last turns are made into a scenario, for the test's property to judge. */
  private failureOf({ turns, moves, lastRest }: WarmUp): Counterexample | undefined {
    const { run, cold, workload } = this.trial;
    const from = turns.length > SHOWN_TURNS ? lastRest : { turns: 0, moves: 0 };
    const before = turns.slice(0, from.turns);
    const start = before.length > 0 ? { ...restAfter(run.search.informed, before), before: () => before } : cold;
    run.maxWork = Math.max(run.maxWork, run.runner.work + JUDGING_WORK);
    return this.trial.attempt(start, () => {
      for (const { thread, calls } of [...turns.slice(from.turns), ...this.unfinished]) run.give(thread, calls);
      for (let at = from.moves; at < moves.length && !run.isOver; at++) run.move(moves.items[at]);
      finishCalls(run, workload.prng);
    });
  }

  /** Leaves out ever smaller stretches of turns, for as long as there is still trouble. */
  private shrunkFailure(): Counterexample | undefined {
    let best = this.warmUp;
    let allowance = best.turns.length > MAX_SHRUNK_TURNS ? 0 : SHRINKING_TURNS;
    for (let length = best.turns.length >> 1; length > 0 && allowance > 0; length = length === 3 ? 2 : length >> 1) {
      for (let end = best.turns.length - 1; end >= length && allowance > 0;) {
        const warmUp = this.newWarmUp();
        let outcome: Outcome = "done";
        for (const turn of best.turns.toSpliced(end - length, length))
          if (outcome === "done") outcome = performIn(warmUp, turn);
        allowance -= warmUp.turns.length + (warmUp.moves.length >> 4);
        if (outcome === "trouble") best = warmUp;
        end = Math.min(end - length, best.turns.length - 1);
      }
    }
    return best === this.warmUp ? undefined : this.failureOf(best);
  }
}

type Outcome = "done" | "trouble" | "impossible";

function performIn(warmUp: WarmUp, turn: Turn): Outcome {
  try {
    return warmUp.busy & (1 << turn.thread) ? "impossible" : warmUp.perform(turn) ? "done" : "trouble";
  } catch (error) {
    if (error instanceof UsageError) return "impossible";
    throw error;
  }
}
