import { Rejection } from "../program/diagnostic.ts";
import type { Assignment } from "./assignment.ts";
import { runCompiled, sharedAmong, type CheckOptions } from "./check.ts";
import { compileForSuite } from "./compile-submission.ts";
import { planCheck } from "./plan.ts";
import { totalHundredths } from "./points.ts";
import { holds, type GradeReport, type TestResult } from "./report.ts";
import type { Test } from "./suite.ts";

export interface GradeOptions extends Pick<CheckOptions, "onProgress"> {
  /** Awaited before each test that is run. */
  beforeTest?(test: Test): Promise<void>;
  onTest?(result: TestResult): void;
}

function resultOf(
  { name, points, visibility }: Test,
  { verdict, message, trace, cost }: Pick<TestResult, "verdict" | "message" | "trace" | "cost">,
): TestResult {
  const score = holds({ verdict }) ? points : 0;
  return { name, verdict, score, maxScore: points, message, visibility, trace, ...(cost && { cost }) };
}

function reportOf(tests: TestResult[], diagnostics: GradeReport["diagnostics"]): GradeReport {
  const total = (key: "score" | "maxScore"): number => totalHundredths(tests.map((test) => test[key])) / 100;
  return { formatVersion: 1, score: total("score"), maxScore: total("maxScore"), diagnostics, tests };
}

/** Whatever the source is, this gives a report. It throws only when the suite, or the grader, is at fault. */
export async function grade(
  source: string,
  { problem, suite }: Pick<Assignment, "problem" | "suite">,
  options: GradeOptions = {},
): Promise<GradeReport> {
  const plans = suite.tests.map((test) => planCheck(problem, test));
  const results: TestResult[] = [];
  const { allowance, reach } = sharedAmong(plans);
  try {
    const compilation = compileForSuite(source, suite, plans);
    for (const [index, test] of suite.tests.entries()) {
      const unmet = results.find((earlier) => test.requires.includes(earlier.name) && !holds(earlier));
      if (!unmet) await options.beforeTest?.(test);
      const shared = unmet ? null : { allowance: allowance.shareFor(plans.length - index), reach };
      const checked = shared && (await runCompiled(compilation, plans[index], options, shared));
      // A cast can hide a withheld primitive from the compiler. Running into it rejects the whole submission.
      if (checked?.verdict === "rejected" && test.visibility === "visible") throw new Rejection(checked.diagnostics);
      // In a hidden test it fails only that test: a rejection costs no attempt, and its line would leak what the test does.
      if (checked?.verdict === "rejected") checked.verdict = "failed";
      results.push(resultOf(test, checked ?? skipped(unmet!)));
      options.onTest?.(results[index]);
    }
    return reportOf(results, []);
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    return reportOf(
      suite.tests.map((test) => resultOf(test, { verdict: "rejected", message: error.message, trace: null })),
      error.diagnostics,
    );
  }
}

function skipped({ name }: TestResult): Pick<TestResult, "verdict" | "message" | "trace"> {
  return { verdict: "skipped", message: `Not run, because "${name}" must pass first.`, trace: null };
}
