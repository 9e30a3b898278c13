import type { Problem } from "../problem/problem.ts";
import { unitsOf } from "../problem/scenarios.ts";
import type { Scenario } from "../runtime/scenario.ts";
import { INITIAL_STATE, Specification, UNFINISHED } from "../specification/specification.ts";
import { UsageError } from "../support/usage-error.ts";
import type { Assignment } from "./assignment.ts";
import { planCheck, specificationImage } from "./plan.ts";
import type { CheckSettings, Test } from "./suite.ts";

/** Something that keeps a suite from being used. */
export interface Flaw {
  /** Such as `specification`, `problemYaml` or `suite.tests.2.scenarios.0`. Empty for the whole. */
  field: string;
  message: string;
}

/** A call may wait several times. */
const TURNS_PER_CALL = 4;

/** Finds what would make grading throw, whatever the submission. It compiles and runs the specification. */
export function inspect({ problem, suite }: Pick<Assignment, "problem" | "suite">): Flaw[] {
  const uncompiled = complaintOf(() => specificationImage(problem));
  if (uncompiled) return [{ field: "specification", message: uncompiled }];
  const unread = complaintOf(() => unitsOf(problem.operations));
  if (unread) return [{ field: "problemYaml", message: unread }];
  return suite.tests.flatMap((test, index) => {
    const message = complaintOf(() => rehearse(problem, test));
    return message ? [{ field: `suite.tests.${index}${scenarioToBlame(problem, test, message)}`, message }] : [];
  });
}

function complaintOf(work: () => unknown): string | null {
  try {
    work();
    return null;
  } catch (error) {
    if (error instanceof UsageError) return error.message;
    throw error;
  }
}

function scenarioToBlame(problem: Problem, { scenarios = [], threads, args }: Test, message: string): string {
  const index = scenarios.findIndex((scenario) => {
    const alone = { ...scenario, only: undefined, except: undefined };
    return complaintOf(() => rehearse(problem, { property: "safety", threads, args, scenarios: [alone] })) === message;
  });
  return index === -1 ? "" : `.scenarios.${index}`;
}

function rehearse(problem: Problem, settings: CheckSettings): void {
  const { scenarios, reach } = planCheck(problem, settings);
  for (const scenario of scenarios) if (!scenario.program) runOnSpecification(problem, scenario);
  for (const n of reach?.threadCounts ?? [])
    for (const args of reach!.args) new Specification(specificationImage(problem), args({ n, m: n }), n);
}

/** One order of the calls, on the specification alone: enough to find a constructor or a method that always throws. */
function runOnSpecification(problem: Problem, { args, threads }: Scenario): void {
  const specification = new Specification(specificationImage(problem), args, threads.length);
  const done = threads.map(() => 0);
  let state = INITIAL_STATE;
  for (let turns = threads.flat().length * TURNS_PER_CALL; turns > 0; turns--) {
    for (const [thread, calls] of threads.entries()) {
      if (done[thread] === calls.length) continue;
      const [outcome] = specification.advance(state, thread, specification.callId(calls[done[thread]]));
      state = outcome.state;
      if (outcome.result !== UNFINISHED) done[thread]++;
    }
  }
}
