// Runs scenarios on the specification alone.
import type { Problem } from "../problem/problem.ts";
import type { Scenario } from "../runtime/scenario.ts";
import { THREW } from "../runtime/value.ts";
import { canThrow, INITIAL_STATE, Specification, UNFINISHED } from "../specification/specification.ts";
import { UsageError } from "../support/usage-error.ts";
import { planCheck, specificationImage, type Plan } from "./plan.ts";

/** A call may wait several times. */
const TURNS_PER_CALL = 4;

/**
 * One order of the calls, in which the threads take turns from `first` on: enough to find a constructor or a method that
 * always fails. Says whether a call threw. Throws a `UsageError` if the specification refuses one.
 */
export function rehearse(problem: Problem, { args, threads }: Scenario, first = 0): boolean {
  const specification = new Specification(specificationImage(problem), args, threads.length);
  const done = threads.map(() => 0);
  const turns = threads.flat().length * TURNS_PER_CALL * threads.length;
  let state = INITIAL_STATE;
  for (let turn = first; turn < first + turns; turn++) {
    const thread = turn % threads.length;
    if (done[thread] === threads[thread].length) continue;
    const outcomes = specification.advance(state, thread, specification.callId(threads[thread][done[thread]]));
    state = outcomes[0].state;
    if (outcomes[0].result !== UNFINISHED) done[thread]++;
  }
  return specification.results.includes(THREW);
}

/**
 * Whether the author's own scenarios make the specification throw. If not, a `throw` may be there to refuse a misuse, as an
 * `assert` does, and made-up runs keep clear of it.
 */
export function expectsThrows({ problem, scenarios }: Plan): boolean {
  const throwsIn = (written: Scenario[]): boolean =>
    written.some((scenario) => scenario.threads.some((_, first) => rehearse(problem, scenario, first)));
  try {
    return (
      canThrow(specificationImage(problem)) &&
      (throwsIn(scenarios) || throwsIn(planCheck(problem, { property: "safety" }).scenarios))
    );
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
}
