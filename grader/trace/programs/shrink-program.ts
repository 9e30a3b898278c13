// A program has no calls to leave out, so only its schedule can be made simpler.
import { Thaw } from "../../machine/frozen-memory.ts";
import { actorOf, isFlush, SPURIOUS, threadOf, type Move } from "../../machine/move.ts";
import { AwakeActors } from "../../search/awake-actors.ts";
import { witnessOfFault, witnessOfRun, type Counterexample, type Witness } from "../../search/finding.ts";
import { hasOrderings, type Question } from "../../search/question.ts";
import type { Runner } from "../../search/runner.ts";
import { Search } from "../../search/search.ts";
import { isFairTurn, witnessOfStandstill } from "../../search/standstills.ts";
import { costOfStaleness, fresherRuns } from "../c11/fresher-runs.ts";
import { CausalOrder } from "./causal-order.ts";

/** Bounds the work of all runs together, once the first few have been made. A run that is under way is finished. */
const MAX_WORK = 6_000_000;
const MIN_RUNS = 3;
/** The parts of a run that are tried first as its beginning. */
const BEGINNINGS = [0, 1 / 64, 1 / 8];
const STEP_WORK = 30;
const MAX_SORTED_STEPS = 150_000;
/** A thread that only reads for this many steps is waiting, and lets the others move. */
const MAX_IDLE_STEPS = 40;

type IsSame = (first: Witness, second: Witness) => boolean;

/** The result is a guess until it has been replayed. */
export function simplifySchedule({ question, witness }: Counterexample, isSame: IsSame): Witness {
  const shrinker = new Shrinker(question, witness, isSame);
  shrinker.cutEnd();
  shrinker.attempt(shrinker.best.leadIn.filter((move) => !(move & SPURIOUS)));
  if (hasOrderings(question)) shrinker.freshen();
  shrinker.sort();
  shrinker.dropThreads();
  shrinker.cutStart();
  shrinker.sort();
  return shrinker.best;
}

function costOf(question: Question, { leadIn }: Witness): number {
  const switches = leadIn.filter((move, at) => actorOf(move) !== actorOf(leadIn[at - 1] ?? move)).length;
  return 4 * leadIn.length + switches + costOfStaleness(question, leadIn);
}

class Shrinker {
  private readonly runner: Runner;
  private readonly restart: () => void;
  private runs = 0;

  constructor(
    private readonly question: Question,
    public best: Witness,
    private readonly isSame: IsSame,
  ) {
    this.runner = new Search(question).start({ followsManyThreads: true });
    this.restart = this.runner.machine.checkpoint();
  }

  /** Looks for the shortest beginning of the run after which it fails with no further preemption. */
  cutEnd(): void {
    const { leadIn } = this.best;
    const guesses = BEGINNINGS.map((part) => Math.floor(part * leadIn.length));
    let high = guesses.find((length) => this.attempt(leadIn.slice(0, length))) ?? leadIn.length;
    for (let low = guesses.findLast((length) => length < high) ?? -1; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (this.attempt(leadIn.slice(0, middle))) high = middle;
      else low = middle;
    }
  }

  freshen(): void {
    for (let before; before !== this.best;) {
      before = this.best;
      for (const moves of fresherRuns(before.leadIn))
        if (this.isSpent || (this.attempt(moves) && this.best !== before)) break;
    }
  }

  /** Holds back ever smaller sets of threads, which then move only if the failure needs them to. */
  dropThreads(): void {
    const threads = [...new Set(this.best.leadIn.map(threadOf))].filter((thread) => thread > 0);
    for (let size = threads.length >> 1; size >= 1; size >>= 1) {
      for (let at = 0; at < threads.length && !this.isSpent; at += size) {
        const dropped = new Set(threads.slice(at, at + size));
        this.attempt(this.best.leadIn.filter((move) => !dropped.has(threadOf(move))));
      }
    }
  }

  /** In a loop, what the last turns do may go just as wrong without the earlier ones. */
  cutStart(): void {
    for (let size = this.best.leadIn.length >> 1; size >= 1; size >>= 1) {
      for (let at = 0; at < this.best.leadIn.length && !this.isSpent; at += size)
        this.attempt(this.best.leadIn.toSpliced(at, size));
    }
  }

  sort(): void {
    const { leadIn, loop } = this.best;
    if (leadIn.length > MAX_SORTED_STEPS) return;
    const order = new CausalOrder();
    this.restart();
    for (const move of leadIn) order.follow(move, this.runner.move(move));
    this.judge(order.sorted(loop === null));
  }

  /** Whether the moves lead to the same failure. The run is kept if it is the best so far. */
  attempt(moves: Move[]): boolean {
    return !this.isSpent && this.judge(moves);
  }

  private get isSpent(): boolean {
    return this.runs >= MIN_RUNS && this.runner.work > MAX_WORK;
  }

  private judge(moves: Move[]): boolean {
    let found: Witness | undefined;
    this.runs++;
    try {
      found = this.run(moves);
    } catch (error) {
      if (!(error instanceof Thaw)) throw error;
    }
    if (!found || !this.isSame(found, this.best)) return false;
    if (costOf(this.question, found) < costOf(this.question, this.best)) this.best = found;
    return true;
  }

  /** Makes those of the moves that it can. A run with no loop then goes on, each thread for as long as it can. */
  private run(moves: Move[]): Witness | undefined {
    const { runner, question, best } = this;
    const { machine } = runner;
    const judge = question.property.judge?.(question);
    const made: Move[] = [];
    this.restart();
    judge?.beginRun();
    runner.work += machine.runtime.top + machine.threads.length;
    const awake = new AwakeActors(machine);
    let [witness, isOver, idleSteps] = [undefined as Witness | undefined, false, 0];
    const take = (move: Move): boolean => {
      const step = runner.move(move);
      runner.work += STEP_WORK + awake.sleeperCount / 4;
      if (step.outcome === "faulted") witness = witnessOfFault(made, step);
      if (step.outcome === "faulted" || step.outcome === "abandoned") return !(isOver = true);
      awake.follow(step);
      if (step.outcome === "asleep") return false;
      made.push(step.normalMove);
      idleSteps = step.changesMemory ? 0 : idleSteps + 1;
      isOver = judge?.afterStep(step) === true || made.length > best.leadIn.length + moves.length;
      return true;
    };

    for (const move of moves) if (!isOver && machine.hasWork(actorOf(move))) take(move);
    for (let actor = actorOf(made.at(-1) ?? 0); !isOver && !best.loop?.length;) {
      if (awake.list.length === 0) break;
      if (idleSteps >= MAX_IDLE_STEPS || !awake.list.includes(actor)) {
        actor = nextInTurn(awake.list, actor);
        idleSteps = 0;
      }
      take(actor);
    }
    const judged = judge && witnessOfRun(judge, made);
    if (judged || isOver || !best.loop) return judged ?? witness;
    return isFairTurn(runner, best.loop) ? witnessOfStandstill(made, best.loop) : undefined;
  }
}

/** A store buffer goes first, and then the thread with the next higher number. */
function nextInTurn(actors: Move[], latest: Move): Move {
  const rank = (actor: Move): number => (isFlush(actor) ? 0 : (threadOf(actor) - threadOf(latest) - 1) >>> 0);
  return actors.reduce((best, actor) => (rank(actor) < rank(best) ? actor : best));
}
