import {
  isShown,
  type Diagnostic,
  type GradeReport,
  type Suite,
  type TestResult,
  type Visibility,
} from "../../grader/formats.ts";
import { totalPoints } from "../scores/scores.ts";
import type { ResultStatus } from "../storage/generated/enums.ts";

export type SubmissionStatus = ResultStatus;

export type StudentTest = Pick<TestResult, "name" | "verdict" | "score" | "maxScore" | "message" | "trace">;

/** Scores cover only the tests that the student may see by now. Of the others it says only whether there are any. */
export interface StudentReport {
  audience: "student";
  score: number;
  maxScore: number;
  diagnostics: Diagnostic[];
  tests: StudentTest[];
  hasHiddenTests: boolean;
}

export interface StaffReport {
  audience: "staff";
  score: number;
  maxScore: number;
  diagnostics: Diagnostic[];
  tests: TestResult[];
}

export type Unfinished =
  | {
      status: "queued";
      /** Counted from 1. Null for a regrade. */
      place: number | null;
    }
  | {
      status: "running";
      /** Their traces come with the report. */
      finishedTests: StudentTest[];
      /** Names, in the order in which they will run. */
      pendingTests: string[];
    };

export type RunView = { id: string; assignmentId: string; receivedAt: string; source: string } & (
  Unfinished | { status: "error"; message: string } | ({ status: "graded" } & (StudentReport | StaffReport))
);

export type SubmissionView = RunView & { suiteVersion: number };

/** Copies field by field, so that a field added to reports later does not leak to students. */
function testsInSight(tests: TestResult[], sight: Visibility): StudentTest[] {
  return tests
    .filter((test) => isShown(test.visibility, sight))
    .map(({ name, verdict, score, maxScore, message, trace }) => ({ name, verdict, score, maxScore, message, trace }));
}

export function runningView(progress: unknown, suite: unknown, sight: Visibility): Unfinished {
  const finished = (progress ?? []) as TestResult[];
  const pending = (suite as Suite).tests.slice(finished.length).filter(({ visibility }) => isShown(visibility, sight));
  return {
    status: "running",
    finishedTests: testsInSight(finished, sight),
    pendingTests: pending.map(({ name }) => name),
  };
}

export function studentReport(report: GradeReport, sight: Visibility): StudentReport {
  const tests = testsInSight(report.tests, sight);
  return {
    audience: "student",
    score: totalPoints(tests.map((test) => test.score)),
    maxScore: totalPoints(tests.map((test) => test.maxScore)),
    diagnostics: report.diagnostics,
    tests,
    hasHiddenTests: tests.length < report.tests.length,
  };
}

export function staffReport({ score, maxScore, diagnostics, tests }: GradeReport): StaffReport {
  return { audience: "staff", score, maxScore, diagnostics, tests };
}
