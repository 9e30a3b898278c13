import { Rejection } from "../program/diagnostic.ts";
import { withoutLoops } from "../search/property.ts";
import { rejected, runPlan, type CheckOptions, type CheckResult } from "./check.ts";
import { compileFor } from "./compile-submission.ts";
import { planProgram } from "./plan.ts";
import type { CheckSettings } from "./suite.ts";

export type ProgramSettings = Partial<
  Pick<CheckSettings, "property" | "memory" | "strategy" | "budget" | "seed" | "depth" | "args" | "fairness" | "proof">
>;

/**
 * Checks a program: a default-exported function, or a Java class with `main`. With no property, it fails on a failed
 * assertion, an exception that nobody catches, a deadlock or a livelock. Throws a `UsageError` for senseless settings.
 */
export async function runProgram(
  source: string,
  { property, ...settings }: ProgramSettings = {},
  options: CheckOptions = {},
): Promise<CheckResult> {
  // A thread that polls under a lock could keep the lock from the others for ever, but no real scheduler lets it.
  const plan = planProgram(
    property ? { ...settings, property } : { fairness: "strong", ...settings, property: "deadlock-freedom" },
  );
  try {
    const image = compileFor(source, plan, options);
    const result = await runPlan(image, plan, options);
    if (property || result.trace?.loopStart == null) return result;
    // Many programs are meant to run for ever, and their authors are after the run that goes wrong.
    const finite = await runPlan(image, { ...plan, property: withoutLoops(plan.property) }, options);
    return finite.trace ? finite : result;
  } catch (error) {
    if (error instanceof Rejection) return rejected(error);
    throw error;
  }
}
