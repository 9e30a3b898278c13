// Two calls on distant keys interfere if one of them can be made to wait or start again, whichever is stopped. One way
// round is not enough, as the way to the far key leads past the near one. Nor does it count if one helps the other.
import { WRITE } from "../machine/footprint.ts";
import type { Move } from "../machine/move.ts";
import { WORK_PER_STEP } from "../program/limits.ts";
import type { Call } from "../runtime/value.ts";
import { Dice } from "../search/dice.ts";
import { SLACK } from "./costly-run.ts";
import type { Measurement } from "./measurement.ts";
import { StepMeter } from "./meter.ts";
import { Breakdown, type Run, type Stage } from "./stage.ts";

/** Pairs of keys for each pair of operations. */
const PLACEMENTS = 10;
/** Steps after which an operation that runs alone is given up. */
const PATIENCE = 20_000;
/** Helping may cost either call several searches. One that takes this many times its usual steps is waiting. */
const MAX_SEARCHES = 16;

/** The addresses that a step used, each with whether it wrote there. */
type Touches = [address: number, isWrite: boolean][];

interface Clash extends Run {
  alone: number[];
}

/** The percentage of pairs of keys at which the worst two operations interfere. A key may be present or absent. */
export function measureInterference(stage: Stage): Measurement {
  const { workload, target, seed } = stage.setting;
  const { size, bound } = target;
  // In this order, the fill clears away a removed node that was left for later calls. The pairs would race to unlink it.
  stage.rehearse();
  stage.fill();
  const begin = stage.checkpoint();
  // The low key is in the quarter around 1/4 of the order, and the high one in that around 3/4.
  const rankFrom = (eighths: number): number => Math.floor((eighths * size) / 8) + stage.prng.below(size >> 2);
  const placements = Array.from({ length: PLACEMENTS }, () => [rankFrom(1), rankFrom(5)]);
  const kinds = workload.operations.flatMap((operation) =>
    [stage.keys.absent, stage.keys.present].map((keys) => ({ operation, keys })),
  );
  let worst: Clash[] = [];
  let runs = 0;
  for (const pair of kinds.flatMap((low) => kinds.map((high) => [low, high]))) {
    const clashes = placements.flatMap((ranks, placement) => {
      const threads = pair.map(({ operation, keys }, thread) => stage.callsOf(operation, thread, keys[ranks[thread]]));
      const duet = new Duet(stage, begin, threads, seed + 2 * placement);
      const clash = duet.clashWhileStopping(1) && duet.clashWhileStopping(0);
      runs += duet.runs;
      return clash ?? [];
    });
    if (clashes.length > worst.length) worst = clashes;
    if (worst.length === PLACEMENTS) break;
  }
  const value = (100 * worst.length) / PLACEMENTS;
  return {
    value,
    runs,
    explain() {
      const [clash] = worst.toSorted((a, b) => a.moves.length - b.moves.length);
      const summary = `calls on distant keys hold each other up in ${value}% of the pairs tried, and the bound is ${bound}%.`;
      return stage.explain(summary, [clash], { measure: "interference", bound, alone: clash.alone });
    },
  };
}

/** One operation in each of threads 0 and 1. */
class Duet {
  runs = 0;
  /** The most steps that each takes when the two do not overlap. */
  private readonly alone = [0, 0];
  /** By the thread that goes first, and then by thread: what each step touched. */
  private readonly inTurn: Touches[][][];
  private readonly meter: StepMeter;
  private topAtStart = 0;
  private moves: Move[] = [];
  private spent = [0, 0];
  private touches: Touches[][] = [];
  private dice: Dice[] = [];

  constructor(
    private readonly stage: Stage,
    private readonly begin: (threads: Call[][]) => void,
    private readonly threads: Call[][],
    private readonly seed: number,
  ) {
    this.meter = new StepMeter(stage.runner);
    this.inTurn = [0, 1].map((first) => {
      this.restart();
      for (const thread of [first, 1 - first]) {
        if (!this.advance(thread, PATIENCE) || stage.runner.machine.hasWork(thread)) throw new Breakdown(this.run());
        this.alone[thread] = Math.max(this.alone[thread], this.spent[thread]);
      }
      return this.touches;
    });
  }

  /** Stops the thread after each of its steps in turn, runs the other, and lets it go on. */
  clashWhileStopping(stopped: number): Clash | undefined {
    const other = 1 - stopped;
    const steps = this.inTurn[stopped][stopped];
    let used = usedIn(this.inTurn[other][other]);
    for (let made = 1; made < steps.length; made++) {
      // Unless this step conflicts with the other operation, the run goes as it did with the previous stop.
      if (!steps[made - 1].some(([address, isWrite]) => used.get(address) || (isWrite && used.has(address)))) continue;
      this.restart();
      this.advance(stopped, made);
      const { top } = this.stage.runner.machine.runtime;
      if (!this.finish(stopped, 1)) {
        const clash = { ...this.run(), alone: this.alone };
        if (!this.finish(stopped, MAX_SEARCHES) || !this.wasHelped(stopped, top)) return clash;
      }
      used = usedIn(this.touches[other]);
    }
    return undefined;
  }

  /** The other goes first. False if either sleeps, or takes more than so many times its usual steps. */
  private finish(stopped: number, times: number): boolean {
    return [1 - stopped, stopped].every((thread) => this.advance(thread, Infinity, times * this.alone[thread] + SLACK));
  }

  /**
   * The other has written where it only would on the stopped call's behalf: not when it goes first, but where one of
   * them does when the stopped one goes first. Addresses from `top` on were allocated after the stop, and differ by run.
   */
  private wasHelped(stopped: number, top: number): boolean {
    const other = 1 - stopped;
    const forItself = usedIn(this.inTurn[other][other]);
    const forEither = usedIn(this.inTurn[stopped].flat());
    return [...usedIn(this.touches[other])].some(
      ([address, isWrite]) =>
        isWrite && address < top && forEither.get(address) && !(address < this.topAtStart && forItself.get(address)),
    );
  }

  /** Each thread draws the same numbers in every run, so that a node's random height makes no difference between them. */
  private restart(): void {
    this.runs++;
    this.begin(this.threads);
    this.topAtStart = this.stage.runner.machine.runtime.top;
    this.moves = [];
    this.spent = [0, 0];
    this.touches = [[], []];
    this.dice = [0, 1].map((thread) => new Dice(this.meter, this.seed + thread));
  }

  /** False if the thread goes to sleep, or spends more than `most`. */
  private advance(thread: number, steps: number, most = Infinity): boolean {
    const { runner } = this.stage;
    for (let left = steps; left > 0 && runner.machine.hasWork(thread); left--) {
      const { outcome, normalMove, footprint } = this.dice[thread].move(thread);
      runner.work += WORK_PER_STEP;
      if (outcome === "asleep") return false;
      this.moves.push(normalMove);
      if (outcome !== "moved" || this.stage.isOverworked) throw new Breakdown(this.run());
      const touches: Touches = [];
      for (let index = 0; index < footprint.length; index++)
        touches.push([footprint.addressAt(index), (footprint.kindAt(index) & WRITE) !== 0]);
      this.touches[thread].push(touches);
      if ((this.spent[thread] += this.meter.amount) > most) return false;
    }
    return true;
  }

  private run(): Run {
    const threads = this.stage.runner.machine.threads.map((_, thread) => this.threads[thread] ?? []);
    return { after: this.stage.turnCount, threads, moves: [...this.moves] };
  }
}

/** By address: whether it was written. */
function usedIn(steps: Touches[]): Map<number, boolean> {
  const used = new Map<number, boolean>();
  for (const touches of steps)
    for (const [address, isWrite] of touches) used.set(address, isWrite || !!used.get(address));
  return used;
}
