import { Rejection } from "../program/diagnostic.ts";
import { MAX_LONG_WORK_IN_ALL } from "../program/limits.ts";
import { Allowance } from "../search/allowance.ts";
import { UsageError } from "../support/usage-error.ts";
import type { Assignment } from "./assignment.ts";
import { runCompiled, sharedAmong, type Shared, type CheckResult } from "./check.ts";
import { Compilation } from "./compile-submission.ts";
import { deeperChecks, questionIn, reachChecks, slowdownOf, templateOf, type DeeperCheck } from "./deeper-checks.ts";
import { planCheck, type Plan } from "./plan.ts";
import { holds } from "./report.ts";
import { rulesOf } from "./rules.ts";
import type { CheckSettings, Test } from "./suite.ts";
import { hasWholeOperations } from "./vary-scenarios.ts";

/** The work of one mutant's deeper search, in states. A schedule, and setting up a check, count as several. */
const DEEPER_WORK = 700_000;
const WORK_PER_SCHEDULE = 50;
const WORK_PER_CHECK = 1000;

export interface JudgeOptions {
  /** Awaited before each search. */
  beforeCheck?(settings: CheckSettings): Promise<void>;
}

/** A check that a mutant fails and every reference passes. */
export interface Catch extends DeeperCheck {
  message: string;
}

/** Tells what a suite makes of mutants, and what it misses. What it remembers saves time, and changes no answer. */
export class MutantJudge {
  private readonly plans: Map<Test, Plan>;
  /** The tests on which points depend. Among those of one cost, the latest to catch a mutant is first. */
  private tests: Test[];
  private readonly deeper: DeeperCheck[];
  private readonly reaching: DeeperCheck[];
  /** By a check's settings: whether it is legal, and every reference passes it. */
  private readonly fairChecks = new Map<string, boolean>();
  private readonly shared = new WeakMap<Compilation, Shared>();
  private readonly references: Compilation[];

  /** Each of `references` must get full marks. */
  constructor(
    private readonly assignment: Pick<Assignment, "problem" | "suite">,
    references: string[],
    private readonly options: JudgeOptions,
  ) {
    const { problem, suite } = assignment;
    this.plans = new Map(suite.tests.map((test) => [test, planCheck(problem, test)]));
    this.tests = testsThatCount(suite.tests).sort(cheapestFirst);
    this.deeper = deeperChecks(problem, suite);
    this.reaching = reachChecks(problem, suite);
    this.references = references.flatMap((source) => this.compile(source) ?? []);
  }

  /** `first` are tried before the other deeper checks. */
  async judge(source: string, first: DeeperCheck[]): Promise<"uncompiled" | "caught" | "survived" | Catch> {
    const code = this.compile(source);
    if (!code) return "uncompiled";
    const proved = new Set<Test>();
    for (const test of this.tests) {
      const result = await this.run(code, this.plans.get(test)!);
      if (result.verdict === "proved") proved.add(test);
      if (holds(result)) continue;
      this.tests = [test, ...this.tests.filter((other) => other !== test)].sort(cheapestFirst);
      return "caught";
    }
    for (const check of first) {
      const result = await this.attempt(code, check.settings, true);
      if (result && !holds(result)) return { ...check, message: result.message };
    }
    const checks = this.deeper.filter(({ isRerun, origin }) => !(isRerun && proved.has(origin)));
    return (
      (await this.search(code, checks, DEEPER_WORK)) ?? (await this.search(code, this.reaching, Infinity)) ?? "survived"
    );
  }

  private async search(code: Compilation, checks: DeeperCheck[], maxWork: number): Promise<Catch | undefined> {
    let work = 0;
    for (const check of checks) {
      if (work > maxWork) break;
      work += WORK_PER_CHECK;
      const result = await this.attempt(code, check.settings);
      if (!result) continue;
      if (holds(result)) work += slowdownOf(check.settings) * (result.states + WORK_PER_SCHEDULE * result.schedules);
      else if (await this.isFair(check.settings)) return this.smallestCatch(code, check);
    }
    return undefined;
  }

  /** The scenario of the shrunk trace, if that is enough by itself, and else the check as it is. */
  private async smallestCatch(code: Compilation, { origin, settings }: DeeperCheck): Promise<Catch> {
    const { message, trace } = (await this.attempt(code, settings, true))!;
    // A scenario cannot express a warm-up, and a made-up run is too long for an ordinary search.
    const record = settings.reach || settings.driver || trace?.replay?.before ? null : trace?.replay;
    // Shrinking may leave a thread that never unlocks, which asks more of a solution than the suite does.
    if (record && hasWholeOperations(this.assignment.problem, record.scenario)) {
      const { args, scenario, forever } = record;
      const scenarios = [templateOf(args, scenario, forever)];
      const shrunk = { ...questionIn(settings), budget: settings.budget, scenarios };
      const result = await this.attempt(code, shrunk, true);
      if (result && !holds(result) && (await this.isFair(shrunk)))
        return { origin, settings: shrunk, message: result.message };
    }
    return { origin, settings, message };
  }

  private async isFair(settings: CheckSettings): Promise<boolean> {
    const key = JSON.stringify(settings);
    if (this.fairChecks.has(key)) return this.fairChecks.get(key)!;
    let isFair = true;
    for (const reference of this.references) {
      const result = await this.attempt(reference, settings);
      isFair = result !== null && holds(result);
      if (!isFair) break;
    }
    this.fairChecks.set(key, isFair);
    return isFair;
  }

  /** Null if the scenario is not legal: it is too long, or the specification refuses it. */
  private async attempt(code: Compilation, settings: CheckSettings, explains = false): Promise<CheckResult | null> {
    try {
      return await this.run(code, planCheck(this.assignment.problem, settings), explains);
    } catch (error) {
      if (error instanceof UsageError) return null;
      throw error;
    }
  }

  private async run(code: Compilation, plan: Plan, explains = false): Promise<CheckResult> {
    await this.options.beforeCheck?.(plan.settings);
    // The least that a test gets in a grading, whatever the others have used.
    const allowance = new Allowance(MAX_LONG_WORK_IN_ALL / this.plans.size);
    // The suite's own tests share their made-up runs, as they do in a grading.
    const plans = [...this.plans.values()];
    if (!this.shared.has(code)) this.shared.set(code, sharedAmong(plans));
    const { reach } = plans.includes(plan) && !explains ? this.shared.get(code)! : sharedAmong([plan]);
    return runCompiled(code, plan, { skipsExplaining: !explains }, { allowance, reach });
  }

  private compile(source: string): Compilation | undefined {
    try {
      return new Compilation(source, [...this.plans.values()], rulesOf(this.assignment.suite));
    } catch (error) {
      if (error instanceof Rejection) return undefined;
      throw error;
    }
  }
}

function cheapestFirst(a: Test, b: Test): number {
  const rank = ({ strategy, reach, cost }: Test): number => (reach ? 2 : cost || strategy === "threads" ? 1 : 0);
  return rank(a) - rank(b);
}

/** Those that have points, and those that they require. */
function testsThatCount(tests: Test[]): Test[] {
  const names = new Set<string>();
  for (const { name, points, requires } of tests.toReversed())
    if (points > 0 || names.has(name)) for (const needed of [name, ...requires]) names.add(needed);
  return tests.filter(({ name }) => names.has(name));
}
