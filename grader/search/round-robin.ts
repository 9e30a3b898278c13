import { actorsIn, type Move } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import { MAX_LONG_WORK } from "../program/limits.ts";
import { eventsOf } from "../specification/events.ts";
import type { HistoryEvent } from "../specification/history.ts";
import { couldGoOn } from "../specification/pending.ts";
import { witnessOfFault, type Finding, type Witness } from "./finding.ts";
import { NO_SHORT_CUTS, type Question } from "./question.ts";
import { isLong, type Runner } from "./runner.ts";
import { searchUntilStable, type Search } from "./search.ts";

const MAX_STEPS = 2000;

interface RoundRobinRun {
  /** The run, if it ended in a fault while some call could go on. */
  witness?: Witness;
  /** The site of a long step, if such steps went on and on while no call returned, although one could. */
  stalledAt?: number;
}

/**
 * One run with no short cuts, scheduled as real time would: the actor that has done the least work moves next. No
 * thread is kept losing, so a back-off has no reason to outgrow its fuel.
 */
export function runRoundRobin(question: Question): Finding & RoundRobinRun {
  return searchUntilStable({ ...question, limits: NO_SHORT_CUTS }, run);
}

function run(search: Search): RoundRobinRun {
  const { specification, methods } = search.question;
  const runner = search.start();
  const clocks = new Map<number, number>();
  const clockOf = (actor: number): number => clocks.get(actor) ?? 0;
  const moves: Move[] = [];
  const history: HistoryEvent[] = [];
  let [longWorkAtReturn, longStepsSinceReturn] = [runner.longWork, 0];
  while (
    moves.length < MAX_STEPS &&
    runner.longWork - longWorkAtReturn <= MAX_LONG_WORK &&
    runner.longWork <= 2 * MAX_LONG_WORK
  ) {
    const { work } = runner;
    const actors = actorsIn(runner.machine.actors()).sort((first, second) => clockOf(first) - clockOf(second));
    const step = firstToMove(runner, actors);
    if (!step || step.outcome === "abandoned") break;
    history.push(...eventsOf(specification, step));
    if (step.outcome === "faulted")
      return couldGoOn(specification, history, methods) ? { witness: witnessOfFault(moves, step) } : {};
    clocks.set(step.move, clockOf(step.move) + 1 + runner.work - work);
    moves.push(step.move);
    if (isLong(step)) {
      search.allowance.spend(step.work);
      longStepsSinceReturn++;
    }
    if (step.returned) [longWorkAtReturn, longStepsSinceReturn] = [runner.longWork, 0];
    // One delay, however costly, stalls nothing.
    if (runner.longWork - longWorkAtReturn > MAX_LONG_WORK && longStepsSinceReturn > 1)
      return couldGoOn(specification, history, methods) ? { stalledAt: runner.longSite } : {};
  }
  return {};
}

function firstToMove(runner: Runner, actors: number[]): Step | undefined {
  for (const actor of actors) {
    const step = runner.move(actor);
    if (step.outcome !== "asleep") return step;
  }
  return undefined;
}
