// Two calls on distant keys interfere if each, stopped at some step, can make one of them wait or start again. One way
// round is not enough: a call that walks past an unfinished one may help it, at a cost to either.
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

/** The addresses that a step used, each with whether it wrote there. */
type Touches = [address: number, isWrite: boolean][];

interface Clash extends Run {
  alone: number[];
}

/** The percentage of pairs of keys at which the worst two operations interfere. A key may be present or absent. */
export function measureInterference(stage: Stage): Measurement {
  const { workload, target, seed } = stage.setting;
  const { size, bound } = target;
  stage.fill();
  stage.rehearse();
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
      const goesWell = [other, stopped].every((thread) => this.advance(thread, Infinity, this.alone[thread] + SLACK));
      if (!goesWell) return { ...this.run(), alone: this.alone };
      used = usedIn(this.touches[other]);
    }
    return undefined;
  }

  /** Each thread draws the same numbers in every run, so that a node's random height makes no difference between them. */
  private restart(): void {
    this.runs++;
    this.begin(this.threads);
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
    return { after: this.stage.turnCount, threads, moves: this.moves };
  }
}

/** By address: whether it was written. */
function usedIn(steps: Touches[]): Map<number, boolean> {
  const used = new Map<number, boolean>();
  for (const touches of steps)
    for (const [address, isWrite] of touches) used.set(address, isWrite || !!used.get(address));
  return used;
}
