import { actorOf, actorsIn, EVERY_BUFFER, threadOf, type Move } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import { MAX_WAIT_TURNS, WORK_PER_STEP } from "../program/limits.ts";
import { fitsLaterTurns, type Fit } from "./later-turns.ts";
import type { LoopRule } from "./property.ts";
import type { Runner } from "./runner.ts";
import type { StateGraph } from "./state-graph.ts";

/** A loop that outlasts both of these counts as endless. One in which no call returns must outlast any time-out too. */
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
const MAX_STEPS = 5_000_000;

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
 * Repeats a fair path for as long as it keeps to the rule. Each move must take its thread where it did the first time, though
 * it may need more steps to get there, as when a call walks a list that has grown. `maxTurns` cuts a trial short.
 */
export function repeatLoop(
  graph: StateGraph,
  rule: LoopRule,
  start: number,
  edges: number[],
  maxTurns = Infinity,
): Repetition {
  // Under the search's allowance for long steps, an abandoned step would look like a loop that has met a limit.
  // `MAX_WORK` bounds the repetition instead.
  const runner = graph.runner.fork({ longWork: Infinity });
  const { machine } = runner;
  graph.table.restore(start);
  const moving = edges.reduce((actors, edge) => actors | (1 << actorOf(graph.moveOn(edge))), 0);
  let sleepers = rule.fairTo & machine.actors() & ~moving & ~machine.resting();
  const script = edges.map((edge): Stretch => {
    const asleep = sleepers & ~graph.obliged.items[graph.edgeTarget.items[edge]];
    // Under strong fairness they must be asleep after every move, not just after one.
    if (!rule.isStronglyFair) sleepers ^= asleep;
    return {
      move: graph.moveOn(edge),
      returns: graph.returnsOn(edge),
      place: null,
      steps: 1,
      thenAsleep: actorsIn(asleep),
    };
  });
  const count = { turns: 0, steps: 0 };
  // Fairness is owed to a store buffer too, and one that the loop never empties would be passed over for ever.
  const idleBuffers = rule.fairTo & ~moving & EVERY_BUFFER;
  const isEndless =
    (sleepers === 0 || rule.isStronglyFair === true) &&
    keepsRepeating(runner, rule, script, idleBuffers, maxTurns, count);
  return { isEndless, ...count, cost: Math.max(count.steps, runner.work / WORK_PER_STEP) };
}

type Count = Pick<Repetition, "turns" | "steps">;

function keepsRepeating(
  runner: Runner,
  rule: LoopRule,
  script: Stretch[],
  idleBuffers: number,
  maxTurns: number,
  count: Count,
): boolean {
  const { machine } = runner;
  const isWait = script.every(({ returns }) => !returns);
  for (let collectAt = 1 << 16; ;) {
    const fit = followTurn(runner, rule, script, count);
    if (fit !== "fits") return fit === "meets-limit" && count.turns >= TURNS_BEFORE_A_LIMIT;
    if (machine.actors() & idleBuffers) return false;
    const isStretched = count.steps > 10 * ++count.turns * script.length;
    const enoughTurns = isStretched ? ENDLESS_STRETCHED_TURNS : isWait ? MAX_WAIT_TURNS : ENDLESS_TURNS;
    if (count.turns >= maxTurns) return true;
    const isCostly = runner.work > MAX_WORK || count.steps > MAX_STEPS;
    if (isCostly || (count.steps >= ENDLESS_STEPS && count.turns >= enoughTurns)) {
      if (count.turns < ENDLESS_STRETCHED_TURNS) return false;
      if (isStretched || (!isWait && count.turns >= enoughTurns)) return true;
      return fitsLaterTurns(machine, () => followTurn(runner, rule, script, count), count.turns, enoughTurns);
    }
    if (machine.runtime.top < collectAt) continue;
    machine.codec.collectGarbage();
    // Collecting trims arrays, and the next push triples one again: a smaller factor would collect at every turn.
    collectAt = Math.max(collectAt, 5 * machine.runtime.top);
  }
}

function followTurn(runner: Runner, rule: LoopRule, script: Stretch[], count: Count): Fit {
  for (const stretch of script) {
    const fit = follow(runner, rule, stretch, count);
    if (fit !== "fits") return fit;
  }
  return "fits";
}

function follow(runner: Runner, rule: LoopRule, stretch: Stretch, count: Count): Fit {
  const { machine } = runner;
  const { move, returns } = stretch;
  for (let steps = 1; steps <= stretch.steps + MAX_STRETCH; steps++) {
    count.steps++;
    if (!(machine.actors() & (1 << actorOf(move)))) return "strays";
    const step = runner.move(move);
    if (step.outcome !== "moved") return misfitOf(step);
    // The first turn may have got through a timed wait on a permit that was left over, which later turns lack.
    if ((rule.forbidsTimeOuts && step.timesOut) || (rule.forbidsStandingAside && step.standsAside)) return "strays";
    const place = machine.placeOf(threadOf(move));
    if (step.returned === returns && place === (stretch.place ??= place)) {
      stretch.steps = steps;
      return staysAsleep(runner, stretch.thenAsleep);
    }
    if (step.returned) return "strays";
  }
  return "strays";
}

function staysAsleep(runner: Runner, sleepers: number[]): Fit {
  for (const sleeper of sleepers) {
    const step = runner.move(sleeper);
    if (step.outcome !== "asleep") return misfitOf(step);
  }
  return "fits";
}

function misfitOf({ outcome, fault }: Step): Fit {
  return outcome === "abandoned" || fault?.kind === "limit" ? "meets-limit" : "strays";
}
