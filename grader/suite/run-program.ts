import type { CostPoint } from "../cost/report.ts";
import { roundToHundredths } from "../cost/settings.ts";
import { Rejection } from "../program/diagnostic.ts";
import { MAX_THREADS } from "../program/limits.ts";
import { withoutLoops } from "../search/property.ts";
import { count } from "../support/phrases.ts";
import { rejected, runPlan, type CheckOptions, type CheckResult } from "./check.ts";
import { compileFor } from "./compile-submission.ts";
import { planProgram } from "./plan.ts";
import type { CheckSettings } from "./suite.ts";

export type ProgramSettings = Partial<
  Pick<
    CheckSettings,
    | "property"
    | "memory"
    | "withhold"
    | "strategy"
    | "budget"
    | "seed"
    | "depth"
    | "args"
    | "fairness"
    | "proof"
    | "cost"
  >
>;

/** It has `work` and `span` if it was asked for its cost and given no bound. */
export type ProgramResult = CheckResult & Pick<CostPoint, "work" | "span">;

/**
 * Checks a program: a default-exported function, or a Java class with `main`. With no property, it fails on a failed
 * assertion, an exception that nobody catches, a deadlock or a livelock. Throws a `UsageError` for senseless settings.
 */
export async function runProgram(
  source: string,
  { property, ...settings }: ProgramSettings = {},
  options: CheckOptions = {},
): Promise<ProgramResult> {
  if (property === "cost" && !settings.cost) return measureProgram(source, settings, options);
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

async function measureProgram(
  source: string,
  settings: ProgramSettings,
  options: CheckOptions,
): Promise<ProgramResult> {
  const unbounded: ProgramSettings["cost"] = {
    measure: "span",
    bound: String(Number.MAX_SAFE_INTEGER),
    sizes: [0],
    threads: [MAX_THREADS],
  };
  const { cost, ...result } = await runProgram(
    source,
    { ...settings, args: settings.args ?? "", property: "cost", cost: unbounded },
    options,
  );
  if (!cost) return result;
  const [{ work = 0, span = 0 }] = cost.points;
  const speedUp =
    span > 0 ? ` So no number of processors makes it more than ${roundToHundredths(work / span)} times as fast.` : "";
  return {
    ...result,
    message: `The work is ${count(work, "tick")}, and the span is ${span.toLocaleString("en")}.${speedUp}`,
    work,
    span,
  };
}
