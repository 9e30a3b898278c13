import { measureOperations } from "../cost/measure-operations.ts";
import type { CostExplanation, Measurement } from "../cost/measurement.ts";
import { limitAt, measureTicks } from "../cost/programs/measure-ticks.ts";
import type { CostReport } from "../cost/report.ts";
import { axisOf, targetsOf, roundToHundredths, type Target } from "../cost/settings.ts";
import { describeHeld, describeTarget } from "../cost/wording.ts";
import type { Image } from "../runtime/image.ts";
import type { Scenario } from "../runtime/scenario.ts";
import type { Question } from "../search/question.ts";
import { failure, NO_COVERAGE, questionOf, type CheckOptions, type CheckResult, type Shared } from "./check.ts";
import { DEFAULT_SEED, runsProgram, type Plan } from "./plan.ts";

type Measurer = (target: Target, index: number) => Measurement | Promise<Measurement>;

function measurerFor(image: Image, plan: Plan, options: CheckOptions, shared: Shared): Measurer {
  if (runsProgram(plan))
    return (target, index) => {
      const question = questionOf(image, plan, plan.scenarios[index], options.reductions);
      const { cost, budget, seed = DEFAULT_SEED } = plan.settings;
      return measureTicks({ ...question, allowance: shared.allowance }, limitAt(cost!, target), plan.problem, {
        budget,
        seed,
      });
    };
  const { problem, workload, settings } = plan;
  const { cost, budget, seed = DEFAULT_SEED } = settings;
  const ask = (scenario: Scenario): Question => ({
    ...questionOf(image, plan, scenario, options.reductions),
    allowance: shared.allowance,
  });
  return (target) => {
    image.forgetValues();
    const where = describeTarget(axisOf(cost!), target.x);
    return measureOperations(cost!.measure, { problem, workload: workload!, target, where, seed, budget, ask });
  };
}

/** Measures at every target, so that a failure has a whole curve too. The smallest run that is too costly is shown. */
export async function checkCost(image: Image, plan: Plan, options: CheckOptions, shared: Shared): Promise<CheckResult> {
  const settings = plan.settings.cost!;
  const targets = targetsOf(settings, plan.settings.threads);
  const measure = measurerFor(image, plan, options, shared);
  const cost: CostReport = { measure: settings.measure, bound: settings.bound, axis: axisOf(settings), points: [] };
  const coverage = { ...NO_COVERAGE };
  const started = performance.now();
  let explain: (() => CostExplanation) | undefined;
  for (const [index, target] of targets.entries()) {
    options.onProgress?.({ scenario: index + 1, scenarios: targets.length });
    const found = await measure(target, index);
    coverage.schedules += found.runs;
    if ("explainFailure" in found) {
      explain ??= found.explainFailure;
      break;
    }
    const { work, span } = found;
    const value = roundToHundredths(found.value);
    cost.points.push({ x: target.x, value, bound: target.bound, ...(work !== undefined && { work, span }) });
    if (value > target.bound) explain ??= found.explain;
    if (explain && options.skipsExplaining) break;
  }
  const seconds = (performance.now() - started) / 1000;
  const measured = cost.points.length > 0 && { cost };
  if (explain) {
    const explanation = options.skipsExplaining ? { message: "", trace: null } : explain();
    return { ...failure(image, explanation, coverage, seconds), ...measured };
  }
  const message = describeHeld(cost);
  return { verdict: "passed", message, ...coverage, seconds, trace: null, diagnostics: [], ...measured };
}
