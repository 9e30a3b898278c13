import { actorOf, type Move } from "../machine/move.ts";
import { AwakeActors } from "./awake-actors.ts";
import { witnessOfFault, witnessOfRun, type Witness } from "./finding.ts";
import { MAX_WORK_PER_RUN } from "./program-runs.ts";
import { ENDLESS_STEPS } from "./repeat-loop.ts";
import type { Runner } from "./runner.ts";
import type { Search } from "./search.ts";
import { witnessOfSpin } from "./solo-spins.ts";
import { isFairTurn, witnessOfStandstill } from "./standstills.ts";

/** Follows the moves of a program's run, skipping those that cannot be made, and gives the violation that they lead to. */
export function replayProgram(
  search: Search,
  moves: Move[],
  loop: Move[] | null,
  mayGrow = false,
): Witness | undefined {
  const { property } = search.question;
  const runner = search.start({ followsManyThreads: true });
  const judge = property.judge?.(search.question);
  const made: Move[] = [];
  let faulted: Witness | undefined;
  judge?.beginRun();
  for (const move of moves) {
    if (!runner.machine.hasWork(actorOf(move))) continue;
    const step = runner.move(move);
    if (step.outcome === "asleep") continue;
    if (step.outcome === "abandoned") return undefined;
    if (step.outcome === "faulted") faulted = witnessOfFault(made, step);
    if (faulted) break;
    made.push(step.normalMove);
    if (judge?.afterStep(step)) break;
  }
  const judged = judge && witnessOfRun(judge, made);
  if (judged) return judged;
  if (faulted || !loop) return faulted;
  if (!property.forbidsHangs) return property.forbidsSpinning ? witnessOfSpin(runner, made, loop) : undefined;
  if (isFairTurn(runner, loop)) return witnessOfStandstill(made, loop);
  const grows = mayGrow && loop.length > 0 && isFairTurn(runner, loop, false) && takesTurnsWithoutEnd(runner);
  return grows ? { ...witnessOfStandstill(made, loop), grows } : undefined;
}

/** Whether the actors, taking turns, reach one of a run's limits before any thread starts or ends. */
function takesTurnsWithoutEnd(runner: Runner): boolean {
  const { machine } = runner;
  const awake = new AwakeActors(machine);
  for (let steps = 0; steps < ENDLESS_STEPS && runner.work < MAX_WORK_PER_RUN / 2;) {
    if (awake.list.length === 0) return false;
    for (const actor of [...awake.list]) {
      if (!machine.hasWork(actor)) continue;
      const step = runner.move(actor);
      if (step.outcome === "abandoned") return step.gap === "full-heap";
      if (step.outcome === "faulted" || step.returned || step.spawned >= 0) return false;
      awake.follow(step);
      steps++;
    }
  }
  return true;
}
