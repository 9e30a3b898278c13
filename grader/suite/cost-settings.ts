import { axisOf, isDriverMeasure } from "../cost/settings.ts";
import { UsageError } from "../support/usage-error.ts";
import type { CheckSettings } from "./suite.ts";

const MAX_SCHEDULES = 1000;
const FOR_SEARCHES = ["strategy", "depth", "scenarios", "random", "reach", "forever", "methods", "proof"] as const;

/** Throws a `UsageError` if `cost` and the other settings do not go together. */
export function checkCostSettings(settings: CheckSettings, isProgram: boolean): void {
  const { property, cost, memory = "sc" } = settings;
  if (property !== "cost") {
    if (cost) throw new UsageError(`cost applies to the property cost, not to ${property}.`);
    return;
  }
  if (!cost)
    throw new UsageError(
      "The property cost needs a measure and a bound, as in cost: { measure: steps, bound: 50 }, or --measure steps --bound 50.",
    );
  const misplaced = FOR_SEARCHES.find((setting) => settings[setting] !== undefined && settings[setting] !== false);
  if (misplaced) throw new UsageError(`${misplaced} does not go with cost, which makes its own runs.`);
  if (memory !== "sc") throw new UsageError(`Costs are counted under sc, not under ${memory}.`);
  if (isProgram && !isDriverMeasure(cost.measure))
    throw new UsageError(`${cost.measure} is measured on a problem's operations. A driver can measure work and span.`);
  if (!isProgram && isDriverMeasure(cost.measure))
    throw new UsageError(`${cost.measure} is measured under a driver. Name one.`);
  if (!isDriverMeasure(cost.measure)) checkMeasureOfOperations(settings, cost.measure);
  else if (cost.operations || cost.fill)
    throw new UsageError(`operations and fill do not go with ${cost.measure}, which is measured on a program.`);
}

function checkMeasureOfOperations({ budget, threads, cost }: CheckSettings, measure: string): void {
  if (budget !== undefined && measure !== "remote-accesses")
    throw new UsageError(`budget does not go with ${measure}, whose runs are fixed by its sizes and its seed.`);
  if (budget !== undefined && budget > MAX_SCHEDULES)
    throw new UsageError(
      `The budget of ${measure} counts random schedules, and can be at most ${MAX_SCHEDULES.toLocaleString("en")}.`,
    );
  if (threads !== undefined && (cost!.threads || axisOf(cost!) === "threads"))
    throw new UsageError("List the numbers of threads inside cost, as in threads: [2, 4, 8], or with --thread-counts.");
}
