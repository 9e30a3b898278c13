import type { CostReport } from "../cost/report.ts";
import type { Diagnostic } from "../program/diagnostic.ts";
import type { Trace } from "../trace/types.ts";
import type { Visibility } from "./visibility.ts";

export type Verdict = "proved" | "passed" | "failed" | "rejected";

/** `skipped` is for a test that was not run because one that it requires did not hold. */
export type TestVerdict = Verdict | "skipped";

/** Scores are points, always a whole number of hundredths. */
export interface TestResult {
  name: string;
  verdict: TestVerdict;
  score: number;
  maxScore: number;
  /** What went wrong, or what was covered. */
  message: string;
  visibility: Visibility;
  trace: Trace | null;
  /** What a cost test measured, whether it held or not. */
  cost?: CostReport;
}

export interface GradeReport {
  formatVersion: 1;
  score: number;
  maxScore: number;
  /** Why the submission was rejected. Empty when it was run. */
  diagnostics: Diagnostic[];
  tests: TestResult[];
}

export function holds({ verdict }: Pick<TestResult, "verdict">): boolean {
  return verdict === "proved" || verdict === "passed";
}
