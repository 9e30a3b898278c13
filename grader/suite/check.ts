import type { CostReport } from "../cost/report.ts";
import { ALL_REDUCTIONS, type Reductions } from "../machine/options.ts";
import { NO_PROBLEM, type Problem } from "../problem/problem.ts";
import { DEFAULT_REACH } from "../problem/reach.ts";
import { Rejection, type Diagnostic } from "../program/diagnostic.ts";
import { MAX_LONG_WORK_IN_ALL, MAX_STATE_WORDS, SLOW_STEP_WORK } from "../program/limits.ts";
import { describePlace } from "../program/place.ts";
import { placeOf } from "../program/source.ts";
import { safety } from "../properties/safety.ts";
import { canReach, reachOfEndless } from "../reach/reach.ts";
import { searchReach } from "../reach/search-reach.ts";
import { TooLarge } from "../runtime/fault.ts";
import type { Image } from "../runtime/image.ts";
import type { Scenario } from "../runtime/scenario.ts";
import { Allowance } from "../search/allowance.ts";
import { conclude, type Conclusion } from "../search/conclude.ts";
import type { Counterexample, Coverage, Gap, Merge } from "../search/finding.ts";
import { hasOrderings, NOTHING_KNOWN, SEARCH_LIMITS, type Question } from "../search/question.ts";
import { Specification } from "../specification/specification.ts";
import { DEFAULT_DEPTH } from "../strategies/pct.ts";
import { explainConclusion, explainCounterexample } from "../trace/explain-conclusion.ts";
import type { Explanation, Trace } from "../trace/types.ts";
import { checkCost } from "./check-cost.ts";
import { compileFor, type Compilation } from "./compile-submission.ts";
import { DEFAULT_SEED, planCheck, runsProgram, specificationImage, strategyOf, type Plan } from "./plan.ts";
import { expectsThrows } from "./rehearse.ts";
import type { Verdict } from "./report.ts";
import type { Rules } from "./rules.ts";
import { SharedReach } from "./shared-reach.ts";
import type { CheckSettings } from "./suite.ts";
import { verdictOf } from "./verdict.ts";

export interface CheckResult extends Coverage {
  verdict: Verdict;
  message: string;
  /** The search alone. */
  seconds: number;
  trace: Trace | null;
  diagnostics: Diagnostic[];
  cost?: CostReport;
}

export interface Progress extends Partial<Coverage> {
  /** Counted from 1. */
  scenario: number;
  scenarios: number;
}

export interface CheckOptions extends Rules {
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
    return await runPlan(compileFor(source, plan, options), plan, options);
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
  refusesByThrowing = false,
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
  const problem = scenario.program ? NO_PROBLEM : plan.problem;
  const specification = new Specification(specificationImage(problem), scenario.args, scenario.threads.length, {
    seesEveryWait: property.seesEveryWait,
    refusesByThrowing,
  });
  return {
    image,
    scenario,
    driver: plan.settings.driver,
    specification,
    property,
    memory,
    withheld: plan.settings.withhold,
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

type Explained = Explanation | typeof UNEXPLAINED;

/** What the tests of one grade have in common. */
export interface Shared {
  allowance: Allowance;
  reach: SharedReach<Explained>;
}

export function sharedAmong(plans: Plan[]): Shared {
  return { allowance: new Allowance(MAX_LONG_WORK_IN_ALL), reach: new SharedReach(plans) };
}

/** The verdict is `rejected` if the submission does not fit the plan's driver. */
export async function runCompiled(
  code: Compilation,
  plan: Plan,
  options: CheckOptions,
  shared: Shared,
): Promise<CheckResult> {
  try {
    return await runPlan(code.imageFor(plan), plan, options, shared);
  } catch (error) {
    if (error instanceof Rejection) return rejected(error);
    throw error;
  }
}

export async function runPlan(
  image: Image,
  plan: Plan,
  options: CheckOptions = {},
  shared: Shared = sharedAmong([plan]),
): Promise<CheckResult> {
  try {
    if (plan.settings.cost) return await checkCost(image, plan, options, shared);
    return await new PlanRun(image, plan, options, shared).result();
  } catch (error) {
    if (error instanceof TooLarge) return uncheckable(image, error.site, TOO_LARGE);
    throw error;
  }
}

/** A scenario that runs for ever, and has too many states, gets made-up runs in proportion to its budget. */
const STATES_FOR_FULL_REACH = 500_000;

/** Searches a plan's scenarios and then its reach, up to the first failure. */
class PlanRun {
  private readonly coverage = { ...NO_COVERAGE };
  private readonly gaps: Gap[] = [];
  private readonly merges: Merge[] = [];
  private seconds = 0;

  constructor(
    private readonly image: Image,
    private readonly plan: Plan,
    private readonly options: CheckOptions,
    private readonly shared: Shared,
  ) {}

  async result(): Promise<CheckResult> {
    const { plan, coverage, gaps } = this;
    for (const index of plan.scenarios.keys()) {
      const failed = await this.searchScenario(index);
      if (failed) return failed;
    }
    let mostCalls = 0;
    if (plan.reach) {
      this.image.forgetValues();
      const ask = this.asker(this.shared.allowance, !expectsThrows(plan));
      const outcome = await this.timed(() =>
        this.shared.reach.outcomeOf(plan, ask, (...found) => this.explain(...found)),
      );
      coverage.schedules += outcome.runs;
      if (outcome.failure) return failure(this.image, outcome.failure, coverage, this.seconds);
      gaps.push(...outcome.gaps);
      ({ mostCalls } = outcome);
    }
    const { seconds } = this;
    return {
      ...verdictOf(plan, coverage, gaps, mostCalls, this.merges),
      ...coverage,
      seconds,
      trace: null,
      diagnostics: [],
    };
  }

  private async searchScenario(index: number): Promise<CheckResult | undefined> {
    const { plan, options, coverage } = this;
    const { settings, scenarios, problem } = plan;
    const strategy = strategyOf(settings, runsProgram(plan));
    const { budget = strategy.defaultBudget, seed = DEFAULT_SEED, depth = DEFAULT_DEPTH } = settings;
    const scenario = scenarios[index];
    const ask = this.asker(this.shared.allowance.shareFor(scenarios.length - index + (plan.reach ? 1 : 0)));
    const onProgress = (progress: Partial<Coverage>): void =>
      options.onProgress?.({ ...progress, scenario: index + 1, scenarios: scenarios.length });
    this.image.forgetValues();
    const search = (asked: Question): Promise<Conclusion> =>
      this.timed(() => conclude(asked, strategy, { budget, seed, depth, cores: options.cores, onProgress }));
    let question = ask(scenario);
    let conclusion = await search(question);
    // A wrong exception fails every property, and only the history can tell whether one is wrong.
    if (!hasFailed(conclusion) && question.specification.throws?.isSeen && !plan.property.judgeHistory) {
      const ofSafety = { ...ask(scenario), ...SAFETY };
      const found = await search(ofSafety);
      if (hasFailed(found)) [question, conclusion] = [ofSafety, found];
    }
    for (const key of Object.keys(coverage) as (keyof Coverage)[]) coverage[key] += conclusion[key] ?? 0;
    this.gaps.push(...conclusion.gaps);
    this.merges.push(...(conclusion.merges ?? []));

    if (hasFailed(conclusion)) {
      const explanation = options.skipsExplaining ? UNEXPLAINED : explainConclusion(question, conclusion, problem)!;
      return failure(this.image, explanation, coverage, this.seconds);
    }
    if (conclusion.slowSite !== undefined) return uncheckable(this.image, conclusion.slowSite, TOO_SLOW);
    if (!scenario.forever || settings.strategy || !conclusion.gaps.includes("budget")) return undefined;
    if (!canReach(plan.property) || hasOrderings(question)) return undefined;
    const effort = Math.min(1, budget / STATES_FOR_FULL_REACH);
    const reach = reachOfEndless(scenario, Math.ceil(effort * DEFAULT_REACH.rounds));
    const { counterexample, runs } = await this.timed(() => searchReach(reach, ask, { seed, effort, others: [] }));
    coverage.schedules += runs;
    return counterexample && failure(this.image, this.explain(counterexample, problem), coverage, this.seconds);
  }

  private asker(allowance: Allowance, refusesByThrowing = false): (scenario: Scenario) => Question {
    const { image, plan, options } = this;
    return (scenario) => ({ ...questionOf(image, plan, scenario, options.reductions, refusesByThrowing), allowance });
  }

  private explain(counterexample: Counterexample, problem: Problem): Explained {
    return this.options.skipsExplaining ? UNEXPLAINED : explainCounterexample(counterexample, problem);
  }

  private async timed<Result>(search: () => Result | Promise<Result>): Promise<Result> {
    const started = performance.now();
    const result = await search();
    this.seconds += (performance.now() - started) / 1000;
    return result;
  }
}

const SAFETY = { property: safety, methods: null, bypass: 0, fairness: "weak", mayWait: false, running: 1 } as const;

function hasFailed({ counterexample, sighting }: Conclusion): boolean {
  return Boolean(counterexample ?? sighting);
}

const TOO_SLOW = `the code does more than ${SLOW_STEP_WORK.toLocaleString("en")} operations of its own while a call could return, which is too slow to check. Do less work there, and use sleep for a delay.`;
const TOO_LARGE = `the code holds on to more than ${MAX_STATE_WORDS.toLocaleString("en")} words of memory, which is too much to check. Keep fewer or smaller arrays and objects.`;

/** A failure of the code as a whole, which no single run shows. */
function uncheckable({ program }: Image, site: number, why: string): CheckResult {
  const place = placeOf(program, site);
  const message = `${place.line ? `At ${describePlace(place)}` : "Here"}, ${why}`;
  return { verdict: "failed", message, ...NO_COVERAGE, seconds: 0, trace: null, diagnostics: [] };
}

const UNEXPLAINED = { message: "", trace: null };

export function failure(
  { program }: Image,
  { message, trace }: Pick<CheckResult, "message" | "trace">,
  coverage: Coverage,
  seconds: number,
): CheckResult {
  if (trace?.kind !== "forbidden") return { verdict: "failed", message, ...coverage, seconds, trace, diagnostics: [] };
  const { file = program.java && program.files[0], line, column = 1, text } = trace.steps.at(-1)!;
  return rejected(new Rejection([{ ...(file && { file }), line: line ?? 1, column, message: text }]));
}
