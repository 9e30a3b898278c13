import type { Problem } from "../problem/problem.ts";
import { unitsOf } from "../problem/scenarios.ts";
import { Specification } from "../specification/specification.ts";
import { UsageError } from "../support/usage-error.ts";
import type { Assignment } from "./assignment.ts";
import { misfitsOf } from "./inspect-drivers.ts";
import { planCheck, specificationImage } from "./plan.ts";
import { rehearse } from "./rehearse.ts";
import type { CheckSettings, Test } from "./suite.ts";

/** Something that keeps a suite from being used. */
export interface Flaw {
  /** Such as `specification`, `problemYaml` or `suite.tests.2.scenarios.0`. Empty for the whole. */
  field: string;
  message: string;
  /** The place in the field's text, for an error in a driver. The message names it too. */
  at?: { line: number; column: number };
}

export interface Inspected extends Pick<Assignment, "problem" | "suite"> {
  /** The reference solutions and then the starters, with which drivers are compiled. Without it, they are not. */
  samples?: string[];
}

/** Finds what would make grading throw, whatever the submission. It compiles and runs the specification. */
export function inspect({ problem, suite, samples }: Inspected): Flaw[] {
  const uncompiled = complaintOf(() => specificationImage(problem));
  if (uncompiled) return [{ field: "specification", message: uncompiled.message }];
  const unread = complaintOf(() => unitsOf(problem.operations));
  if (unread) return [{ field: "problemYaml", message: unread.message }];
  const ofTests = suite.tests.flatMap((test, index) => {
    const message = complaintOf(() => tryOut(problem, test))?.message;
    if (!message) return [];
    const scenario = indexOfScenarioToBlame(problem, test, message);
    return [{ field: `suite.tests.${index}${scenario < 0 ? "" : `.scenarios.${scenario}`}`, message }];
  });
  const ofDrivers = (suite.drivers ?? []).flatMap((driver, index) =>
    (samples ? misfitsOf(driver, { problem, suite }, samples) : []).map((misfit) => ({
      field: `suite.drivers.${index}`,
      ...misfit,
    })),
  );
  return [...ofTests, ...ofDrivers];
}

export function complaintOf(work: () => unknown): UsageError | null {
  try {
    work();
    return null;
  } catch (error) {
    if (error instanceof UsageError) return error;
    throw error;
  }
}

/** The first that gives the same complaint by itself, or -1. */
export function indexOfScenarioToBlame(
  problem: Problem,
  { scenarios = [], threads, args }: Pick<Test, "scenarios" | "threads" | "args">,
  message: string,
): number {
  return scenarios.findIndex((scenario) => {
    const alone = { ...scenario, only: undefined, except: undefined };
    return (
      complaintOf(() => tryOut(problem, { property: "safety", threads, args, scenarios: [alone] }))?.message === message
    );
  });
}

/** Throws a `UsageError` if the test cannot be planned, or the specification does not get through its scenarios. */
export function tryOut(problem: Problem, settings: CheckSettings): void {
  const { scenarios, reach } = planCheck(problem, settings);
  for (const scenario of scenarios) if (!scenario.program) rehearse(problem, scenario);
  for (const n of reach?.threadCounts ?? [])
    for (const args of reach!.args) new Specification(specificationImage(problem), args({ n, m: n }), n);
}
