import type { Machine } from "../machine/machine.ts";
import { actorOf, actorsIn, FIRST_BUFFER, threadOf, type Move } from "../machine/move.ts";
import { Abandoned, Fault } from "../runtime/fault.ts";
import type { StateGraph } from "./graph.ts";
import type { LoopRule } from "./types.ts";

/** A wait that outlasts both of these counts as endless. */
export const ENDLESS_STEPS = 2_000_000;
const ENDLESS_TURNS = 100_000;
/** Where each turn is longer than the last, that many turns are out of reach. */
const ENDLESS_STRETCHED_TURNS = 1000;
/** A loop that fills the stack or an array, or doubles its delay, meets a limit sooner than that. */
const TURNS_BEFORE_A_LIMIT = 16;

/** How many more steps a stretch may take than it did in the turn before. */
const MAX_STRETCH = 16;
/** In local work. */
const MAX_WORK = 100_000_000;
const WORK_PER_STEP = 25;
const BUFFERS = -1 << FIRST_BUFFER;

/** One move of the loop, as it went the first time. */
interface Stretch {
  move: Move;
  returns: boolean;
  /** Where it leaves its thread. Known after the first turn. */
  place: number | null;
  /** The steps that it took to get there in the latest turn. */
  steps: number;
  /** Threads that the loop never moves, and that must be unable to move here. */
  thenAsleep: number[];
}

export interface Repetition {
  isEndless: boolean;
  turns: number;
  steps: number;
  /** The steps, or more where they were slow. */
  cost: number;
}

/**
 * Repeats a path for as long as it keeps to the rule. Each move must take its thread where it did the first time, though
 * it may need more steps to get there, as when a call walks a list that has grown. `maxTurns` cuts a trial short.
 */
export function repeatLoop(
  graph: StateGraph,
  rule: LoopRule,
  start: number,
  edges: number[],
  maxTurns = Infinity,
): Repetition {
  const { machine, codec } = graph;
  graph.table.restore(start);
  const moving = edges.reduce((actors, edge) => actors | (1 << actorOf(graph.moveOn(edge))), 0);
  let sleepers = rule.fairTo & machine.actors() & ~moving & ~machine.resting();
  const script = edges.map((edge): Stretch => {
    const asleep = sleepers & ~graph.obliged.items[graph.edgeTarget.items[edge]];
    sleepers ^= asleep;
    return {
      move: graph.moveOn(edge),
      returns: graph.returnsOn(edge),
      place: null,
      steps: 1,
      thenAsleep: actorsIn(asleep),
    };
  });
  const run: Repetition = { isEndless: false, turns: 0, steps: 0, cost: 0 };
  if (sleepers !== 0) return run;

  const { work, longWork } = machine;
  // This has a bound of its own, and must not take the search's for the end of the loop.
  machine.longWork = -Infinity;
  let collectAt = 1 << 16;
  try {
    while (!run.isEndless) {
      for (const stretch of script) if (!follow(machine, stretch, run)) return run;
      // Fairness is owed to a store buffer too, and one that the loop never empties would be passed over for ever.
      if (rule.fairTo & machine.actors() & ~moving & BUFFERS) return run;
      if (machine.work - work > MAX_WORK)
        return Object.assign(run, { isEndless: run.turns >= ENDLESS_STRETCHED_TURNS });
      const isStretched = run.steps > 10 * ++run.turns * script.length;
      const enoughTurns = isStretched ? ENDLESS_STRETCHED_TURNS : ENDLESS_TURNS;
      run.isEndless = run.turns >= maxTurns || (run.steps >= ENDLESS_STEPS && run.turns >= enoughTurns);
      if (machine.top < collectAt) continue;
      codec.collectGarbage();
      // Collecting trims arrays, and the next push triples one again: a smaller factor would collect at every turn.
      collectAt = Math.max(collectAt, 5 * machine.top);
    }
    return run;
  } catch (error) {
    if (!(error instanceof Fault || error instanceof Abandoned)) throw error;
    const metLimit = error instanceof Abandoned || error.kind === "limit";
    return Object.assign(run, { isEndless: metLimit && run.turns >= TURNS_BEFORE_A_LIMIT });
  } finally {
    run.cost = Math.max(run.steps, (machine.work - work) / WORK_PER_STEP);
    machine.work = work;
    machine.longWork = longWork;
  }
}

function follow(machine: Machine, stretch: Stretch, run: Repetition): boolean {
  const { move, returns } = stretch;
  for (let steps = 1; steps <= stretch.steps + MAX_STRETCH; steps++) {
    run.steps++;
    if (!(machine.actors() & (1 << actorOf(move))) || !machine.move(move)) return false;
    const place = machine.placeOf(threadOf(move));
    if (machine.returned === returns && place === (stretch.place ??= place)) {
      stretch.steps = steps;
      return !stretch.thenAsleep.some((sleeper) => machine.move(sleeper));
    }
    if (machine.returned) return false;
  }
  return false;
}
