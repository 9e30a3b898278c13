import { Machine } from "../machine/machine.ts";
import type { Turn } from "../runtime/scenario.ts";
import { INITIAL_STATE } from "../specification/specification.ts";
import { UsageError } from "../support/usage-error.ts";
import { Dice } from "./dice.ts";
import { machineOptionsOf, NO_SHORT_CUTS, type Question } from "./question.ts";
import { Runner } from "./runner.ts";
import { WarmUp, type Rest } from "./warm-up.ts";

/** By warm-up, and by the memory that is thawed, which decides how a state is saved. */
const RESTS = new WeakMap<readonly Turn[], Map<string, Rest>>();

/** A machine in the scenario's first state. Throws the `Fault` of a constructor that fails, and whatever `restAfter` throws. */
export function startMachine(question: Question, traced = false): Machine {
  const { image, scenario } = question;
  const machine = new Machine(image, scenario, { ...machineOptionsOf(question), traced });
  if (!scenario.before) return machine;
  const { memory, specification } = restAfter(question, scenario.before);
  if (specification.initial !== question.specification.initial) throw wentOtherwise();
  machine.codec.restore(memory);
  return machine;
}

/** Runs a warm-up, unless that has been done. Throws a `Thaw`, or a `UsageError` if it does not end at rest. */
export function restAfter(question: Question, before: readonly Turn[]): Rest {
  const rests = RESTS.get(before) ?? RESTS.set(before, new Map()).get(before)!;
  const key = question.known.thawed.toSorted().join();
  if (rests.has(key)) return rests.get(key)!;
  const machine = new Machine(question.image, withNoCalls(question).scenario, machineOptionsOf(question));
  const runner = new Runner(machine, NO_SHORT_CUTS, {
    gaps: new Set(),
    longLoops: new Set(),
    allowance: question.allowance,
  });
  const { seedOfBefore } = question.scenario;
  const mover = seedOfBefore === undefined ? runner : new Dice(runner, seedOfBefore);
  const warmUp = new WarmUp(runner, question.specification.from(INITIAL_STATE), mover);
  const goesWell = before.every((turn) => !(warmUp.busy & (1 << turn.thread)) && warmUp.perform(turn));
  if (!goesWell || !warmUp.isAtRest) throw wentOtherwise();
  return rests.set(key, warmUp.rest()).get(key)!;
}

/** For a machine whose threads get their calls as it runs. */
export function withNoCalls(question: Question): Question {
  const { args, threads } = question.scenario;
  return { ...question, scenario: { args, threads: threads.map(() => []), forever: false } };
}

function wentOtherwise(): UsageError {
  return new UsageError("The calls that come before the scenario do not go as they did when the failure was found.");
}
