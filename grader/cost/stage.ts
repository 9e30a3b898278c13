import type { Move } from "../machine/move.ts";
import type { Problem } from "../problem/problem.ts";
import { deadlockFreedom } from "../properties/deadlock-freedom.ts";
import { safety } from "../properties/safety.ts";
import { Fault } from "../runtime/fault.ts";
import { formatCalls, type Scenario, type Turn } from "../runtime/scenario.ts";
import type { Call } from "../runtime/value.ts";
import { confirm, replayStrictly } from "../search/conclude.ts";
import { Dice, type Mover } from "../search/dice.ts";
import { witnessOfConstructor, type Counterexample } from "../search/finding.ts";
import type { CostLimit } from "../search/property.ts";
import type { Question } from "../search/question.ts";
import type { Runner } from "../search/runner.ts";
import { searchUntilStable, type Search } from "../search/search.ts";
import { restAfter } from "../search/start.ts";
import { WarmUp } from "../search/warm-up.ts";
import { searchExhaustively } from "../strategies/exhaustive.ts";
import { capitalised } from "../support/phrases.ts";
import { Prng } from "../support/prng.ts";
import { UsageError } from "../support/usage-error.ts";
import { explainCounterexample } from "../trace/explain-conclusion.ts";
import { explainWitness } from "../trace/explain.ts";
import { confirmCostly } from "./costly-run.ts";
import type { Broken, CostExplanation, Measurement } from "./measurement.ts";
import type { Target } from "./settings.ts";
import { sampleScenario, type NamedOperation, type Workload } from "./workload.ts";

/** The work of all the runs at one target. */
const MAX_WORK = 400_000_000;
const STATES_FOR_A_HANG = 20_000;

/** One target of one test. */
export interface Setting {
  problem: Problem;
  workload: Workload;
  target: Target;
  /** Such as `with 4 threads`. */
  where: string;
  seed: number;
  /** How many random schedules to try, for a measure that has them. */
  budget?: number;
  ask(scenario: Scenario): Question;
}

/** A run from a state at rest, which can be made again. */
export interface Run {
  /** How many of the stage's turns come before it. */
  after: number;
  threads: Call[][];
  moves: Move[];
}

/** Thrown when a run goes wrong, so that there is nothing to count. */
export class Breakdown {
  constructor(readonly run: Run) {}
}

/** Measures on a fresh object, as often as it takes to learn which memory changes. */
export function onStage(setting: Setting, measure: (stage: Stage) => Measurement): Measurement {
  const { problem, workload, target } = setting;
  const threads = Array.from({ length: target.n }, (): Call[] => []);
  const question = setting.ask({ args: workload.argsAt(target), threads, forever: false });
  return searchUntilStable(question, (search) => {
    threads.fill([]);
    let stage: Stage | undefined;
    try {
      return { found: measure((stage = new Stage(setting, search))) };
    } catch (error) {
      if (error instanceof Breakdown) return { found: stage!.broken(error.run) };
      if (!(error instanceof Fault)) throw error;
      const explainFailure = (): CostExplanation =>
        explainWitness(
          { question: setting.ask(sampleScenario(workload, target)), witness: witnessOfConstructor(error) },
          problem,
        );
      return { found: { runs: 0, explainFailure } };
    }
  }).found;
}

/** The object under test. Calls that are made one at a time are checked against the specification, as a wrong answer is cheap. */
export class Stage {
  readonly runner: Runner;
  readonly prng: Prng;
  /** In rising order. The fill adds those that are present, and each absent one is next to the present one at its index. */
  readonly keys: { present: number[]; absent: number[] } = { present: [], absent: [] };
  /** What makes the moves of `perform`. */
  mover: Mover;
  private readonly warmUp: WarmUp;
  private values = 0;

  constructor(
    readonly setting: Setting,
    private readonly search: Search,
  ) {
    const { seed, target } = setting;
    this.mover = this.runner = search.start();
    this.prng = new Prng(seed);
    const dice = new Dice({ move: (move) => this.mover.move(move) }, seed);
    this.warmUp = new WarmUp(this.runner, search.question.specification, dice);
    for (let index = 0; index < Math.max(target.size, 1); index++) {
      const coin = this.prng.below(2);
      this.keys.present.push(2 * index + 1 + coin);
      this.keys.absent.push(2 * index + 2 - coin);
    }
  }

  get turnCount(): number {
    return this.warmUp.turns.length;
  }

  /** `b` is a second key, for operations that have two. */
  callsOf(operation: NamedOperation, thread: number, key: number): Call[] {
    const { n } = this.setting.target;
    return operation.calls({ i: thread, s: thread, n, v: () => ++this.values, k: key, a: key, b: key + 1 });
  }

  /** The keys of the fill, in a random order. */
  keysToFill(): number[] {
    const keys = this.keys.present.slice(0, this.setting.target.size);
    for (let last = keys.length - 1; last > 0; last--) {
      const other = this.prng.below(last + 1);
      [keys[last], keys[other]] = [keys[other], keys[last]];
    }
    return keys;
  }

  fill(): void {
    for (const key of this.keysToFill()) this.perform(this.setting.workload.fill, key);
  }

  /** Each thread makes each operation that it can make alone, so that what is set up on first use is not measured. */
  rehearse(): void {
    const { workload, target } = this.setting;
    for (let thread = 0; thread < target.n; thread++) {
      for (const operation of workload.operations) {
        const calls = this.callsOf(operation, thread, this.keys.absent[0]);
        if (this.warmUp.forecast(thread, calls[0]) === "returns") this.takeTurn({ thread, calls });
      }
    }
  }

  /** Has the next thread in turn make the operation, with no other in a call. */
  perform(operation: NamedOperation, key: number): void {
    const thread = this.turnCount % this.setting.target.n;
    this.takeTurn({ thread, calls: this.callsOf(operation, thread, key) });
  }

  private takeTurn({ thread, calls }: Turn): void {
    const { warmUp } = this;
    const { length } = warmUp.moves;
    if (!warmUp.perform({ thread, calls }) || this.isOverworked)
      throw new Breakdown(this.runOfTurn(this.turnCount - 1, length, warmUp.moves.length));
    if (warmUp.busy !== 0)
      throw new UsageError(
        `${formatCalls(calls, Infinity)} has to wait ${this.setting.where}, so its cost cannot be measured. Choose other operations or args, which may use size.`,
      );
    if (!warmUp.isAtRest)
      throw new UsageError(
        `The specification leaves open what state ${formatCalls(calls, Infinity)} leads to, so a structure cannot be grown with it.`,
      );
  }

  get isOverworked(): boolean {
    return this.runner.work > MAX_WORK;
  }

  get moveCount(): number {
    return this.warmUp.moves.length;
  }

  /** `from` and `to` are what `moveCount` was before and after it. */
  runOfTurn(index: number, from: number, to: number): Run {
    const { turns, moves } = this.warmUp;
    const { thread, calls } = turns[index];
    const threads = this.runner.machine.threads.map((_, each) => (each === thread ? calls : []));
    return { after: index, threads, moves: [...moves.items.subarray(from, to)] };
  }

  /** Gives a function that brings this state back, with other calls for the threads to make. */
  checkpoint(): (threads: Call[][]) => void {
    const { machine } = this.runner;
    machine.codec.collectGarbage();
    const restore = machine.checkpoint();
    return (threads) => {
      restore();
      machine.threads.forEach((_, thread) => machine.assign(thread, threads[thread] ?? []));
    };
  }

  /** `summary` says what was measured, and the first of the runs that is over the limit shows it. */
  explain(summary: string, runs: Run[], limit: CostLimit): CostExplanation {
    const opening = `${capitalised(this.setting.where)}, ${summary}`;
    for (const run of runs) {
      const costly = confirmCostly(this.questionOf(run), run.moves, limit);
      if (!costly) continue;
      const { message, trace } = explainWitness(costly, this.setting.problem);
      return { message: `${opening} ${message}`, trace };
    }
    return { message: opening, trace: null };
  }

  broken(run: Run): Broken {
    const explainFailure = (): CostExplanation => {
      const { problem, where } = this.setting;
      const wrong = this.failureOf(run);
      const opening = `The cost could not be measured ${where}`;
      if (!wrong) return { message: `${opening}: the calls take too long to return.`, trace: null };
      const { message, trace } = explainCounterexample(wrong, problem);
      return { message: `${opening}, as a run went wrong. ${message}`, trace };
    };
    return { runs: 1, explainFailure };
  }

  private failureOf(run: Run): Counterexample | undefined {
    const question = this.questionOf(run);
    const unsafe = replayStrictly({ ...question, property: safety }, run.moves, null);
    if (unsafe) return unsafe;
    const asked = { ...question, property: deadlockFreedom };
    const { witness, known } = searchExhaustively(asked, { budget: STATES_FOR_A_HANG });
    return witness && confirm({ question: { ...asked, known }, witness });
  }

  private questionOf({ after, threads }: Run): Question {
    const { informed } = this.search;
    const scenario = { args: informed.scenario.args, threads, forever: false };
    if (after === 0) return { ...informed, scenario };
    const before: Turn[] = this.warmUp.turns.slice(0, after);
    const question = { ...informed, scenario: { ...scenario, before, seedOfBefore: this.setting.seed } };
    return { ...question, specification: restAfter(question, before).specification };
  }
}
