// Sampled runs of a program. Unlike a scenario's, one may be long and have hundreds of threads, and must be seen to end.
import { actorOf, MAX_CHOICES, OVERDUE, SPURIOUS, threadOf, withChoice, type Move } from "../machine/move.ts";
import { waitsForTime } from "../machine/program-threads.ts";
import { Recurrence } from "../machine/recurrence.ts";
import { MAX_HEAP_WORDS } from "../machine/shared-memory.ts";
import type { Step } from "../machine/step.ts";
import { AwakeActors } from "./awake-actors.ts";
import { witnessOfFault, witnessOfRun, type Finding, type Gap, type Witness } from "./finding.ts";
import type { Judge } from "./property.ts";
import { hasManyThreads, type Question } from "./question.ts";
import { ENDLESS_STEPS } from "./repeat-loop.ts";
import type { Runner } from "./runner.ts";
import { searchUntilStable, type Search } from "./search.ts";
import { witnessOfSpin } from "./solo-spins.ts";
import { isFairTurn, isSameState, witnessOfStandstill } from "./standstills.ts";
import type { ProgramScheduler, SearchOptions } from "./strategy.ts";

/** After this many steps in which no thread starts or ends, and each time that doubles, the threads take turns to show a livelock. */
const FIRST_LOOK = 1000;
const ROUNDS_PER_LOOK = 64;
/** Of a run whose numbers keep growing, this many rounds are shown as its loop. */
const SHOWN_ROUNDS = 6;
/** Steps in which no thread starts or ends, after which a run counts as endless. */
const PATIENCE = 2 * ENDLESS_STEPS;
/** It is longer where many threads share the steps, as each may be in a loop that is long but ends. */
const PATIENCE_PER_THREAD = 1_000_000;
/** After this many overdue time-outs, the threads go on taking turns, to see whether those repeat too. */
const FEW_TIME_OUTS = 4;
/** One step in this many is offered to a sleeper, as a spurious wake-up. */
const SPURIOUS_ODDS = 64;
/** Where spinning is forbidden, one step in this many is followed by leaving its thread alone, for up to so many steps. */
const SOLO_ODDS = 16;
const SOLO_STEPS = 256;
/** So that a budget in schedules also bounds time, a schedule may use this much on average. */
const WORK_PER_SCHEDULE = 5000;
const STEP_WORK = 10;
const MIN_SCHEDULES = 4;
export const MAX_WORK_PER_RUN = 500_000_000;
/** Garbage is collected only when the heap is nearly full, as the rest of the run can then not be shown in a trace. */
const COLLECT_AT = 0.75 * MAX_HEAP_WORDS;
const PROGRESS_INTERVAL = 256;

export function sampleProgram(
  question: Question,
  newScheduler: () => ProgramScheduler,
  { budget, onProgress }: Pick<SearchOptions, "budget" | "onProgress">,
): Finding {
  return searchUntilStable(question, (search) => {
    search.gaps.add("sampled");
    const runner = search.start({ followsManyThreads: true });
    const { codec } = runner.machine;
    const start = codec.snapshot();
    const scheduler = newScheduler();
    const judge = question.property.judge?.(search.question);
    let schedules = 0;
    let leastWork = Infinity;
    let witness: Witness | undefined;
    const workLimit = (): number => (schedules < MIN_SCHEDULES ? MAX_WORK_PER_RUN / 10 : budget * WORK_PER_SCHEDULE);
    while (!witness && schedules < budget && runner.work < workLimit()) {
      codec.restore(start);
      runner.work += start.length >> 1;
      const { work } = runner;
      const run = new ProgramRun(search, runner, scheduler, judge, leastWork < MAX_WORK_PER_RUN / 10);
      witness = run.follow();
      if (run.isWhole) leastWork = Math.min(leastWork, runner.work - work);
      if (++schedules % PROGRESS_INTERVAL === 0) onProgress?.({ schedules });
    }
    if (leastWork === Infinity && !witness) search.gaps.add("no-whole-run");
    return { witness, schedules };
  });
}

class ProgramRun {
  /** It has come to an end, if only to one that this property does not mind. */
  isWhole = false;
  private isOver = false;
  private witness: Witness | undefined;
  private readonly moves: Move[] = [];
  private readonly awake: AwakeActors;
  private readonly workLimit: number;
  /** The length of the run when a thread last started or ended, and from then: the steps to the next look, and the first fair turn. */
  private lastProgress = 0;
  private nextLook: number;
  private turn: { start: number; end: number } | null = null;
  private overdueTimeOuts = 0;
  /** The moves before the first collection. A replay has none, so it may not get any further. */
  private replayable = Infinity;

  constructor(
    private readonly search: Search,
    private readonly runner: Runner,
    private readonly scheduler: ProgramScheduler,
    private readonly judge: Judge | undefined,
    /** An earlier run has ended, on a small part of the work that this one may do. */
    private readonly canEnd: boolean,
  ) {
    this.awake = new AwakeActors(runner.machine);
    this.nextLook = scheduler.firstLook ?? FIRST_LOOK;
    this.workLimit = runner.work + MAX_WORK_PER_RUN;
  }

  follow(): Witness | undefined {
    const { moves, scheduler, judge } = this;
    scheduler.beginRun();
    judge?.beginRun();
    while (!this.isOver) {
      this.sampleUntilLook();
      if (this.isOver) break;
      if (this.nextLook >= this.patience()) this.endAsEndless();
      else this.takeTurns();
      this.nextLook = Math.min(2 * this.nextLook, this.patience());
    }
    const judged = judge && witnessOfRun(judge, moves);
    if (judged) return judged;
    const { witness } = this;
    if (!witness || witness.leadIn.length + (witness.loop?.length ?? 0) <= this.replayable) return witness;
    this.search.gaps.add("full-heap");
    this.isWhole = false;
    return undefined;
  }

  private patience(): number {
    const { turn, moves } = this;
    const movers = new Set(turn ? moves.slice(turn.start, turn.end).map(threadOf) : []);
    return Math.max(PATIENCE, movers.size * PATIENCE_PER_THREAD);
  }

  private sampleUntilLook(): void {
    const { awake, scheduler, moves } = this;
    const { runtime } = this.runner.machine;
    const { property, known } = this.search.question;
    const seeksSpins = property.forbidsSpinning && hasManyThreads(known);
    for (let idleSteps = 0, latest = -1; !this.isOver && moves.length < this.lastProgress + this.nextLook;) {
      if (runtime.top > COLLECT_AT && !this.judge) this.collectGarbage();
      if (this.isOver) return;
      if (awake.list.length === 0) {
        this.tryEveryone();
        continue;
      }
      const wakes = awake.sleeperCount > 0 && scheduler.random(SPURIOUS_ODDS) === 0;
      const actor = wakes
        ? awake.sleeperAt(scheduler.random(awake.sleeperCount))
        : scheduler.pick(awake.list, idleSteps);
      const step = this.take(wakes ? actor | SPURIOUS : withChoice(actor, scheduler.random(MAX_CHOICES)));
      if (step.outcome !== "moved") continue;
      idleSteps = actor === latest && !step.changesMemory ? idleSteps + 1 : 0;
      latest = actor;
      if (seeksSpins && scheduler.random(SOLO_ODDS) === 0) this.leaveAlone(actor);
    }
  }

  private leaveAlone(actor: Move): void {
    const { runner, moves } = this;
    const recurrence = new Recurrence(runner.machine);
    for (let steps = 0; steps < SOLO_STEPS && !this.isOver && runner.machine.hasWork(actor); steps++) {
      const start = recurrence.look(moves.length);
      runner.work += recurrence.takeWork();
      if (start !== undefined) {
        this.witness = witnessOfSpin(runner, moves.slice(0, start), moves.slice(start));
        this.isOver = this.witness !== undefined;
        return;
      }
      const { outcome, timesOut } = this.take(actor);
      if (outcome !== "moved" || timesOut) return;
    }
  }

  /** Not under a judge, which knows places by their addresses. */
  private collectGarbage(): void {
    const { codec, runtime } = this.runner.machine;
    this.replayable = Math.min(this.replayable, this.moves.length);
    codec.collectGarbage();
    this.awake.wakeAll();
    if (runtime.top > COLLECT_AT / 2) this.stopAtLimit("full-heap");
  }

  private tryEveryone(): void {
    const { awake, moves } = this;
    awake.wakeAll();
    const actors = [...awake.list];
    if (actors.some((actor) => this.take(actor).outcome !== "asleep")) return;
    if (actors.length > 0) this.endInStandstill(witnessOfStandstill(moves, []));
    else this.isOver = this.isWhole = true;
  }

  /** Brent's search for a state that comes back, over rounds in which every actor moves once if it can. */
  private takeTurns(): void {
    const { runner, moves, awake } = this;
    const { codec } = runner.machine;
    let marked = { state: codec.snapshot(), length: moves.length };
    const roundEnds = [moves.length];
    for (let round = 1; round <= ROUNDS_PER_LOOK; round++) {
      awake.wakeAll();
      for (const actor of [...awake.list]) if (!this.isOver && runner.machine.hasWork(actor)) this.take(actor);
      if (this.isOver || moves.length === roundEnds.at(-1)) return;
      roundEnds.push(moves.length);
      const state = codec.snapshot();
      runner.work += state.length;
      if (isSameState(state, marked.state)) {
        const loop = moves.slice(marked.length);
        if (isFairTurn(runner, loop))
          return this.endInStandstill(witnessOfStandstill(moves.slice(0, marked.length), loop));
        if (!this.endLongWait(loop) || ++this.overdueTimeOuts <= FEW_TIME_OUTS) return;
      } else if ((round & (round - 1)) === 0) marked = { state, length: moves.length };
    }
    const start = roundEnds.at(-1 - SHOWN_ROUNDS)!;
    if (!this.isOver && start >= this.lastProgress && !this.turn && isFairTurn(runner, moves.slice(start), false))
      this.turn = { start, end: moves.length };
  }

  private endAsEndless(): void {
    if (this.endLongWait(this.moves.slice(-FIRST_LOOK)) || this.isOver || this.nextLook < PATIENCE) return;
    if (!this.endInGrowingLoop()) this.giveUp("long-runs");
  }

  private endInGrowingLoop(): boolean {
    const { turn, moves } = this;
    if (!turn) return false;
    const witness = witnessOfStandstill(moves.slice(0, turn.start), moves.slice(turn.start, turn.end));
    this.endInStandstill({ ...witness, grows: true });
    return true;
  }

  /** A loop whose turns are slow, or that hoards memory, meets a limit long before `PATIENCE` runs out. */
  private stopAtLimit(gap: Gap): void {
    if (!(this.canEnd && this.endInGrowingLoop())) this.giveUp(gap);
  }

  /** The moves repeat without end, so time passes: of the threads that make none, the one with the shortest time-out wakes. */
  private endLongWait(repeated: Move[]): boolean {
    const movers = new Set(repeated.map(actorOf));
    let [first, shortest] = [-1, Infinity];
    for (const actor of this.runner.machine.actorList()) {
      if (movers.has(actor)) continue;
      const step = this.take(actor);
      if (step.outcome !== "asleep") return false;
      if (waitsForTime(step) && step.timeLimit < shortest) [first, shortest] = [actor, step.timeLimit];
    }
    if (first < 0 || this.take(first | OVERDUE).outcome === "asleep") return false;
    this.noteProgress();
    return true;
  }

  private noteProgress(): void {
    [this.lastProgress, this.nextLook, this.turn] = [this.moves.length, this.scheduler.firstLook ?? FIRST_LOOK, null];
  }

  private endInStandstill(witness: Witness): void {
    this.isOver = this.isWhole = true;
    const { forbidsHangs, allowsLoops } = this.search.question.property;
    if (forbidsHangs && !(allowsLoops && witness.loop!.length > 0)) this.witness = witness;
  }

  private giveUp(gap: Gap): void {
    this.isOver = true;
    this.search.gaps.add(gap);
  }

  private take(move: Move): Step {
    const { runner, moves } = this;
    const step = runner.move(move);
    runner.work += STEP_WORK;
    if (step.outcome === "faulted") this.witness = witnessOfFault(moves, step);
    if (step.outcome === "faulted" || step.outcome === "abandoned") this.isOver = true;
    else this.awake.follow(step);
    if (step.outcome !== "moved") return step;
    moves.push(step.normalMove);
    this.scheduler.follow?.(step);
    if (step.returned || step.spawned >= 0) this.noteProgress();
    if (this.judge?.afterStep(step)) this.isOver = true;
    else if (runner.work > this.workLimit) this.stopAtLimit("long-runs");
    return step;
  }
}
