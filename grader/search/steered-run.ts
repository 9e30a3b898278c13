import { ATOMIC } from "../machine/footprint.ts";
import type { Machine } from "../machine/machine.ts";
import {
  actorsIn,
  EVERY_BUFFER,
  LEAP,
  MAX_CHOICES,
  SPURIOUS,
  threadOf,
  withChoice,
  type Move,
} from "../machine/move.ts";
import { Recurrence } from "../machine/recurrence.ts";
import { Step } from "../machine/step.ts";
import { MAX_WAIT_STEPS, WORK_PER_STEP } from "../program/limits.ts";
import { OutOfFuel } from "../runtime/fault.ts";
import type { Call } from "../runtime/value.ts";
import { hasEvents } from "../specification/events.ts";
import { isPlainlyWaiting, type HistoryEvent } from "../specification/history.ts";
import { EMPTY_HISTORY, Monitor, UNDECIDED } from "../specification/monitor.ts";
import { eventOfWord, returnWord, startWord } from "../specification/quick-linearizer.ts";
import { IntList } from "../support/int-list.ts";
import type { Prng } from "../support/prng.ts";
import { witnessOfRun, type Counterexample } from "./finding.ts";
import { IdleLoop } from "./idle-loop.ts";
import type { Judge } from "./property.ts";
import type { Demand } from "./question.ts";
import type { Runner } from "./runner.ts";
import type { Search } from "./search.ts";
import { confirmSuspect, unlessRefused, type Start, type Suspect } from "./suspects.ts";

/** A thread that is left alone has stalled after this many steps in a row that change nothing, or this many in all. */
const QUIET_STEPS = 24;
const LONG_BURST = 200;
const SPURIOUS_ODDS = 8;
/** In rounds of stalled threads: when they are let leap, when the specification is asked about them, and when it is a hang. */
const [LEAP_ROUND, ASKING_ROUND, PATIENCE] = [32, 48, 600];
const MAX_EXPLANATIONS = 10_000;
/** A call that outlasts all those rounds gets this much more to show that it ends. */
const LONG_CALL_WORK = 3_000_000;
/** What judging costs, in local work. */
const WORK_PER_EVENT = 300;
const WORK_PER_EXPLANATION = 1000;

export type Burst = "returned" | "interrupted" | "stalled";

/** One run after another on one machine, with calls and moves that a tactic picks as it goes. */
export class SteeredRun {
  readonly machine: Machine;
  /** No further move can be made. */
  isOver = true;
  private readonly idleLoop: IdleLoop;
  /** Stands for each step of an idle turn. Judges count it, and have seen all that it does in the turns before. */
  private readonly idleStep = new Step();
  private start!: Start;
  private judges: { demand: Demand; judge: Judge }[] = [];
  private monitor?: Monitor;
  private moves: Move[] = [];
  private readonly eventWords = new IntList();
  /** By thread: the id of its latest call. */
  private readonly pendingCalls: number[] = [];
  private suspects: Suspect[] = [];
  private leaptSteps = 0;
  /** An index of `moves`. */
  private latestTimeOut = -1;
  private isDropped = false;

  /** A run ends when the runner's work reaches `maxWork`. The first of the `demands` is the question's own. */
  constructor(
    readonly search: Search,
    readonly runner: Runner,
    private readonly prng: Prng,
    public maxWork: number,
    private readonly demands: Demand[],
  ) {
    this.machine = runner.machine;
    this.idleLoop = new IdleLoop(this.machine);
  }

  private begin(start: Start): void {
    const { machine } = this;
    const { question } = this.search;
    if (start !== this.start) {
      this.judges = this.demands.flatMap((demand) => {
        const judge = demand.property.judge?.({ ...question, specification: start.specification });
        return judge ? [{ demand, judge }] : [];
      });
      this.monitor = undefined;
    }
    machine.codec.restore(start.memory);
    machine.threads.forEach((_, thread) => machine.assign(thread, []));
    this.runner.work += start.memory.length;
    for (const { judge } of this.judges) judge.beginRun();
    this.start = start;
    this.moves = [];
    this.eventWords.length = 0;
    this.suspects = [];
    this.leaptSteps = 0;
    this.latestTimeOut = -1;
    this.isOver = this.isDropped = false;
  }

  /** Adds to the calls that the thread has to make. */
  give(thread: number, calls: Call[]): void {
    this.machine.scenario.threads[thread].push(...calls);
  }

  canMove(actor: number): boolean {
    return !this.isOver && this.machine.hasWork(actor);
  }

  get moveCount(): number {
    return this.moves.length;
  }

  isDemanded(what: "isNonBlocking" | "forbidsEndlessRetries" | "forbidsSpinning"): boolean {
    return this.demands.some(({ property }) => property[what]);
  }

  /** Those of the threads whose call must return even if all other threads stop. */
  mustGoOnAlone(threads: number): number {
    return this.demands.reduce((all, demand) => all | this.nonBlockingUnder(demand, threads), 0);
  }

  private nonBlockingUnder({ property, methods }: Demand, threads: number): number {
    if (!property.isNonBlocking) return 0;
    const { machine } = this;
    const pending = threads & machine.pending();
    if (!methods) return pending;
    return actorsIn(pending).reduce(
      (all, thread) => all | (+methods.includes(machine.callOf(thread).method) << thread),
      0,
    );
  }

  move(move: Move): Step {
    const step = this.runner.move(move);
    if (step.outcome === "moved") this.record(step);
    else if (step.outcome !== "asleep") {
      this.isOver = true;
      // A run may be long enough to outgrow an array or the stack, which is the grader's limit and not the code's fault.
      if (step.fault && (step.fault.kind !== "limit" || step.fault instanceof OutOfFuel)) {
        this.suspects.push({ leadIn: [...this.moves, step.normalMove], loop: null, demand: this.demands[0] });
        if (hasEvents(step)) this.recordEvents(step);
      }
    }
    return step;
  }

  /** A move of the actor, with a random choice where it has one. */
  advance(actor: number): Step {
    return this.move(withChoice(actor, this.prng.below(MAX_CHOICES)));
  }

  private record(step: Step): void {
    if (step.timesOut) this.latestTimeOut = this.moves.length;
    this.moves.push(step.normalMove);
    if (hasEvents(step)) this.recordEvents(step);
    this.runner.work += WORK_PER_STEP;
    for (const { judge } of this.judges) if (judge.afterStep(step)) this.isOver = true;
    if (this.runner.work > this.maxWork) this.isOver = true;
  }

  private recordEvents({ thread, call, started, returned, result }: Step): void {
    const { specification } = this.start;
    if (started) this.eventWords.push(startWord(thread, (this.pendingCalls[thread] = specification.callId(call!))));
    if (returned) this.eventWords.push(returnWord(thread, specification.resultId(this.pendingCalls[thread], result)));
  }

  private get history(): HistoryEvent[] {
    return this.eventWords.toArray().map(eventOfWord);
  }

  /** Takes the thread to the last turn of a bounded wait, if it is in one. */
  leap(move: Move): boolean {
    const undo = this.machine.checkpoint(true);
    this.runner.work += this.machine.runtime.top >> 2;
    const leap = this.runner.leap(move, undo);
    if (leap?.isBounded && (this.leaptSteps += leap.steps) <= MAX_WAIT_STEPS) this.record(leap.step);
    else if (leap) undo();
    return leap?.isBounded === true && this.leaptSteps <= MAX_WAIT_STEPS;
  }

  /** The atomic words that the thread's next step would use. Null unless it would change shared memory. */
  nextWrite(thread: number): number[] | null {
    const undo = this.machine.checkpoint(true);
    const { outcome, changesMemory, footprint } = this.runner.move(thread);
    const positions: number[] = [];
    for (let index = 0; index < footprint.length; index++)
      if (footprint.kindAt(index) & ATOMIC) positions.push(footprint.positionAt(index));
    undo();
    this.runner.work += 4 * WORK_PER_STEP + (this.machine.runtime.top >> 2);
    return outcome === "moved" && changesMemory ? positions : null;
  }

  /** Whether the thread would soon return if it ran alone. */
  wouldReturn(thread: number): boolean {
    const undo = this.machine.checkpoint(true);
    let step = this.runner.move(thread);
    let steps = 1;
    for (; step.outcome === "moved" && !step.returned && steps < LONG_BURST; steps++) step = this.runner.move(thread);
    undo();
    this.runner.work += steps * WORK_PER_STEP + (this.machine.runtime.top >> 2);
    return step.returned;
  }

  /** Runs the actor alone, for at most that many steps. */
  burst(actor: number, maxSteps = Infinity): Burst {
    for (let steps = 0, quiet = 0; this.canMove(actor) && quiet < QUIET_STEPS && steps < LONG_BURST; steps++) {
      if (steps === maxSteps) return "interrupted";
      let step = this.advance(actor);
      if (step.outcome === "asleep") {
        if (!step.mayWake || this.prng.below(SPURIOUS_ODDS) !== 0) break;
        step = this.move(actor | SPURIOUS);
      }
      if (step.returned || (1 << actor) & EVERY_BUFFER) return "returned";
      quiet = step.changesMemory ? 0 : quiet + 1;
      if (!this.idleLoop.isSeenAfter(step, quiet)) continue;
      const idled = this.idle(actor, Math.min(QUIET_STEPS - quiet, Math.min(LONG_BURST, maxSteps) - steps - 1));
      steps += idled;
      quiet += idled;
    }
    return "stalled";
  }

  /** Adds whole turns of the thread's idle loop to the run, as `advance` would, and gives how many steps that was. */
  private idle(thread: number, maxSteps: number): number {
    const { turn } = this.idleLoop;
    const steps = maxSteps - (maxSteps % turn.length);
    this.idleStep.begin(thread, thread, null);
    for (let index = 0; index < steps && !this.isOver; index++) {
      this.prng.skip(1);
      this.runner.work += turn[index % turn.length];
      this.record(this.idleStep);
    }
    return steps;
  }

  /** Runs the thread alone for as long as its calls return. */
  runAlone(thread: number): void {
    while (this.burst(thread) === "returned");
  }

  /** Runs stalled threads in turn until a call returns. If none does, the run is over, and may be a hang. */
  settle(threads: number): boolean {
    const { machine } = this;
    const recurrence = new Recurrence(machine);
    const first = this.moves.length;
    // A call may have to walk all that is in the heap.
    const lastRound = PATIENCE + 2 * (machine.runtime.top - machine.runtime.setupEnd);
    // If no state repeats, the suspect is the first stretch that brings the threads back to the same places.
    const places = new Map<string, number>();
    let growing: { start: number; end: number } | undefined;
    for (let round = 0; !this.isOver; round++) {
      const at = this.moves.length;
      const repeats = recurrence.look(at);
      this.runner.work += recurrence.takeWork();
      if (repeats !== undefined) return this.endInLoop(threads, repeats);
      if (round === ASKING_ROUND && !this.looksLikeSpin(threads, first) && !this.couldGoOn())
        return this.endInLoop(threads);
      if (round === lastRound) {
        const loop = growing && !this.isOnlyALongCall(growing.start) ? growing : undefined;
        return this.endInLoop(threads, loop?.start, loop?.end);
      }
      if (round > PATIENCE / 2 && round < PATIENCE && !growing) {
        const place = actorsIn(threads)
          .map((thread) => machine.placeOf(thread))
          .join();
        if (places.has(place)) growing = { start: places.get(place)!, end: at };
        places.set(place, at);
      }
      for (const actor of actorsIn(machine.actors() & (threads | EVERY_BUFFER))) {
        if (round >= LEAP_ROUND && round < PATIENCE && round % LEAP_ROUND === 0 && this.canMove(actor))
          this.leap(actor);
        if (this.canMove(actor) && this.advance(actor).returned) return true;
      }
    }
    return false;
  }

  /** Whether one thread has made all the moves from `start` on, and would return after more of the same. A replay is slower. */
  private isOnlyALongCall(start: number): boolean {
    const { moves, runner } = this;
    if (start === moves.length) return false;
    const thread = threadOf(moves[start]);
    if (!this.canMove(thread) || moves.findLastIndex((move) => (move & ~LEAP) !== thread) >= start) return false;
    const undo = this.machine.checkpoint(true);
    const enough = runner.work + LONG_CALL_WORK;
    let step;
    do step = runner.move(thread);
    while (step.outcome === "moved" && !step.returned && (runner.work += WORK_PER_STEP) < enough);
    undo();
    return step.returned;
  }

  /** Whether the moves from `start` on look like a spin that is forbidden. A thread that times out has slept. */
  private looksLikeSpin(threads: number, start: number): boolean {
    return actorsIn(threads).length === 1 && this.latestTimeOut < start && this.isDemanded("forbidsSpinning");
  }

  /** `running` are the threads that got nowhere. The moves from `start` to `end` are their loop, if they have one. */
  private endInLoop(running: number, start?: number, end?: number): false {
    const { moves } = this;
    this.isOver = true;
    const isFair = (this.machine.actors() & ~running & ~EVERY_BUFFER) === 0;
    const broken = this.demands.filter(
      (demand) => (isFair && demand.property.forbidsHangs) || this.nonBlockingUnder(demand, running),
    );
    if (start === undefined) return false;
    const lasso = { leadIn: moves.slice(0, start), loop: moves.slice(start, end) };
    const spins = this.looksLikeSpin(running, start) && lasso.loop.length > 0;
    const spun = this.demands.filter(({ property }) => spins && property.forbidsSpinning);
    for (const demand of [...spun, ...(broken.length > 0 && this.couldGoOn() ? broken : [])])
      this.suspects.push({ ...lasso, demand });
    return false;
  }

  /** The threads have made their `rounds` over and over from the start, and the moves from `start` to `end` repeat. */
  endInEndlessRetries(rounds: Call[][], start: number, end: number): void {
    const { moves } = this;
    this.isOver = true;
    for (const demand of this.demands.filter(({ property }) => property.forbidsEndlessRetries))
      this.suspects.push({ leadIn: moves.slice(0, start), loop: moves.slice(start, end), demand, rounds });
  }

  /** False also if that would take long to find out. */
  private couldGoOn(): boolean {
    const { specification } = this.start;
    if (!specification.canWait) return true;
    const { history } = this;
    this.runner.work += WORK_PER_EVENT * history.length;
    if (isPlainlyWaiting(specification, history, this.search.question.limits.historyBudget + history.length))
      return false;
    const monitor = (this.monitor ??= new Monitor(specification));
    const { explanationCount } = monitor;
    monitor.maxExplanations = explanationCount + MAX_EXPLANATIONS + 4 * history.length;
    const state = monitor.after(EMPTY_HISTORY, history);
    this.runner.work += WORK_PER_EXPLANATION * (monitor.explanationCount - explanationCount);
    if (state === UNDECIDED) this.search.gaps.add("complex-history");
    return state >= 0 && monitor.shouldReturn(state) !== 0;
  }

  /** Steers one run, and says whether it looks wrong. Calls that the specification refuses are the tactic's fault. */
  steer(start: Start, tactic: () => void): boolean {
    const { meter } = start.specification;
    const { work } = meter;
    this.begin(start);
    const looksWrong = unlessRefused(() => {
      tactic();
      if (this.isDropped) return false;
      this.runner.work += WORK_PER_EVENT * this.eventWords.length;
      for (const { demand, judge } of this.judges) {
        const witness = witnessOfRun(judge, this.moves);
        if (witness) this.suspects.push({ ...witness, demand });
      }
      return this.suspects.length > 0;
    });
    this.runner.work += meter.work - work;
    return looksWrong === true;
  }

  /** Ends a run that is not worth judging. */
  drop(): void {
    this.isOver = this.isDropped = true;
  }

  /** The calls and returns of the latest run. */
  get events(): { call: Call; thread: number; isReturn: boolean }[] {
    const { calls } = this.start.specification;
    const open: Call[] = [];
    return this.history.map(({ thread, isReturn, id }) => {
      return { call: isReturn ? open[thread] : (open[thread] = calls[id]), thread, isReturn };
    });
  }

  /** The failure of a run that looks wrong, if it is one. */
  failure(): Counterexample | undefined {
    for (const suspect of this.suspects) {
      const failure = unlessRefused(() => confirmSuspect(suspect, this, this.start, this.history));
      if (failure) return failure;
    }
    return undefined;
  }
}
