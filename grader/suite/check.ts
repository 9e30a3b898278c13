import { ALL_REDUCTIONS, type Reductions } from "../machine/options.ts";
import type { Problem } from "../problem/problem.ts";
import { DEFAULT_REACH } from "../problem/reach.ts";
import { Rejection, type Diagnostic } from "../program/diagnostic.ts";
import { MAX_LONG_WORK_IN_ALL, MAX_STATE_WORDS, SLOW_STEP_WORK } from "../program/limits.ts";
import { lineOf } from "../program/source.ts";
import { canReach, operationsIn, reachOfEndless, type Reach } from "../reach/reach.ts";
import { searchReach } from "../reach/search-reach.ts";
import { TooLarge } from "../runtime/fault.ts";
import type { Image } from "../runtime/image.ts";
import type { Scenario } from "../runtime/scenario.ts";
import { Allowance } from "../search/allowance.ts";
import { conclude } from "../search/conclude.ts";
import type { Coverage, Gap } from "../search/finding.ts";
import { NOTHING_KNOWN, SEARCH_LIMITS, type Question } from "../search/question.ts";
import { Specification } from "../specification/specification.ts";
import { DEFAULT_DEPTH } from "../strategies/pct.ts";
import { explainConclusion, explainCounterexample } from "../trace/explain-conclusion.ts";
import type { Explanation, Trace } from "../trace/types.ts";
import { compileSubmission, DEFAULT_SEED, planCheck, specificationImage, strategyOf, type Plan } from "./plan.ts";
import type { Verdict } from "./report.ts";
import type { CheckSettings } from "./suite.ts";
import { verdictOf } from "./verdict.ts";

export interface CheckResult extends Coverage {
  verdict: Verdict;
  message: string;
  /** The search alone. */
  seconds: number;
  trace: Trace | null;
  diagnostics: Diagnostic[];
}

export interface Progress extends Partial<Coverage> {
  /** Counted from 1. */
  scenario: number;
  scenarios: number;
}

export interface CheckOptions {
  allow?: readonly string[] | null;
  reductions?: Reductions;
  /** How many cores a long `random` or `pct` search may use; one by default. It does not change the result. */
  cores?: number;
  /** For a caller that needs only the verdict: a failure is neither shrunk nor put into words. */
  skipsExplaining?: boolean;
  onProgress?(progress: Progress): void;
}

export const NO_COVERAGE: Coverage = { states: 0, schedules: 0, rounds: 0, overlapped: 0 };

export function rejected({ message, diagnostics }: Rejection): CheckResult {
  return { verdict: "rejected", message, ...NO_COVERAGE, seconds: 0, trace: null, diagnostics };
}

/** Checks one property of a submission. Throws a `UsageError` if the settings make no sense for the problem. */
export async function check(
  source: string,
  problem: Problem,
  settings: CheckSettings,
  options: CheckOptions = {},
): Promise<CheckResult> {
  const plan = planCheck(problem, settings);
  try {
    return await runPlan(compileSubmission(source, [plan], options.allow ?? null), plan, options);
  } catch (error) {
    if (error instanceof Rejection) return rejected(error);
    throw error;
  }
}

export function questionOf(
  image: Image,
  plan: Plan,
  scenario: Scenario,
  reductions: Reductions = ALL_REDUCTIONS,
): Question {
  const { property, methods } = plan;
  const {
    memory = "sc",
    poolWords = null,
    bypass = 0,
    fairness = "weak",
    mayWait = false,
    running = 1,
  } = plan.settings;
  const specification = new Specification(specificationImage(plan.problem), scenario.args, scenario.threads.length, {
    seesEveryWait: property.seesEveryWait,
  });
  return {
    image,
    scenario,
    specification,
    property,
    memory,
    poolWords,
    methods,
    bypass,
    fairness,
    mayWait,
    running,
    reductions,
    limits: SEARCH_LIMITS,
    known: NOTHING_KNOWN,
    allowance: new Allowance(MAX_LONG_WORK_IN_ALL),
  };
}

export async function runPlan(
  image: Image,
  plan: Plan,
  options: CheckOptions = {},
  allowance: Allowance = new Allowance(MAX_LONG_WORK_IN_ALL),
): Promise<CheckResult> {
  try {
    return await runScenarios(image, plan, options, allowance);
  } catch (error) {
    if (error instanceof TooLarge) return uncheckable(image, error.site, TOO_LARGE);
    throw error;
  }
}

/** A scenario that runs for ever, and has too many states, gets made-up runs in proportion to its budget. */
const STATES_FOR_FULL_REACH = 500_000;

async function runScenarios(
  image: Image,
  plan: Plan,
  options: CheckOptions,
  allowance: Allowance,
): Promise<CheckResult> {
  const { settings, scenarios, problem } = plan;
  const strategy = strategyOf(settings);
  const { budget = strategy.defaultBudget, seed = DEFAULT_SEED, depth = DEFAULT_DEPTH } = settings;
  const coverage = { ...NO_COVERAGE };
  const gaps: Gap[] = [];
  let share = allowance;
  const ask = (scenario: Scenario): Question => ({
    ...questionOf(image, plan, scenario, options.reductions),
    allowance: share,
  });
  let [seconds, mostCalls] = [0, 0];

  function tryReach(reach: Reach, effort: number): Explanation | typeof UNEXPLAINED | undefined {
    image.forgetValues();
    const started = performance.now();
    const { counterexample, ...found } = searchReach(reach, ask, { seed, effort });
    seconds += (performance.now() - started) / 1000;
    coverage.schedules += found.runs;
    mostCalls = Math.max(mostCalls, found.mostCalls);
    if (reach === plan.reach) gaps.push(...found.gaps);
    if (counterexample && options.skipsExplaining) return UNEXPLAINED;
    const operations = [...operationsIn(settings.reach ?? {}, problem), ...problem.operations];
    return counterexample && explainCounterexample(counterexample, { ...problem, operations });
  }

  for (const [index, scenario] of scenarios.entries()) {
    image.forgetValues();
    share = allowance.shareFor(scenarios.length - index + (plan.reach ? 1 : 0));
    const question = ask(scenario);
    const started = performance.now();
    const conclusion = await conclude(question, strategy, {
      budget,
      seed,
      depth,
      cores: options.cores,
      onProgress: (progress) => options.onProgress?.({ ...progress, scenario: index + 1, scenarios: scenarios.length }),
    });
    seconds += (performance.now() - started) / 1000;
    for (const key of Object.keys(coverage) as (keyof Coverage)[]) coverage[key] += conclusion[key] ?? 0;
    gaps.push(...conclusion.gaps);

    if (options.skipsExplaining && (conclusion.counterexample || conclusion.sighting))
      return failure(UNEXPLAINED, coverage, seconds);
    let explanation: ReturnType<typeof tryReach> = explainConclusion(question, conclusion, problem);
    if (!explanation && conclusion.slowSite !== undefined) return uncheckable(image, conclusion.slowSite, TOO_SLOW);
    if (scenario.forever && !settings.strategy && conclusion.gaps.includes("budget") && canReach(plan.property)) {
      const effort = Math.min(1, budget / STATES_FOR_FULL_REACH);
      explanation ??= tryReach(reachOfEndless(scenario, Math.ceil(effort * DEFAULT_REACH.rounds)), effort);
    }
    if (explanation) return failure(explanation, coverage, seconds);
  }
  share = allowance;
  const explanation = plan.reach && tryReach(plan.reach, 1);
  if (explanation) return failure(explanation, coverage, seconds);
  return { ...verdictOf(plan, coverage, gaps, mostCalls), ...coverage, seconds, trace: null, diagnostics: [] };
}

const TOO_SLOW = `a call that need not wait does more than ${SLOW_STEP_WORK.toLocaleString("en")} operations between two steps, which is too slow to check. Do less work there, and use sleep for a delay.`;
const TOO_LARGE = `the code holds on to more than ${MAX_STATE_WORDS.toLocaleString("en")} words of memory, which is too much to check. Keep fewer or smaller arrays and objects.`;

/** A failure of the code as a whole, which no single run shows. */
function uncheckable({ program }: Image, site: number, why: string): CheckResult {
  const line = lineOf(program, site);
  const message = `${line ? `At line ${line}` : "Here"}, ${why}`;
  return { verdict: "failed", message, ...NO_COVERAGE, seconds: 0, trace: null, diagnostics: [] };
}

const UNEXPLAINED = { message: "", trace: null };

export function failure(
  { message, trace }: Explanation | typeof UNEXPLAINED,
  coverage: Coverage,
  seconds: number,
): CheckResult {
  if (trace?.kind !== "forbidden") return { verdict: "failed", message, ...coverage, seconds, trace, diagnostics: [] };
  const { line, text } = trace.steps.at(-1)!;
  return rejected(new Rejection([{ line: line ?? 1, column: 1, message: text }]));
}
