import type { Diagnostic } from "../../grader/language/diagnostic.ts";
import type { GradeReport, TestResult } from "../../grader/suite/report.ts";
import { isShown, type Visibility } from "../../grader/suite/visibility.ts";
import { totalPoints } from "../grades/scores.ts";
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

export type SubmissionView = {
  id: string;
  assignmentId: string;
  receivedAt: string;
  source: string;
  suiteVersion: number;
} & (
  | { status: "queued" | "running" }
  | { status: "error"; message: string }
  | ({ status: "graded" } & (StudentReport | StaffReport))
);

/** Copies field by field, so that nothing added to reports later reaches a student unasked. */
export function studentReport(report: GradeReport, sight: Visibility): StudentReport {
  const tests = report.tests
    .filter((test) => isShown(test.visibility, sight))
    .map(({ name, verdict, score, maxScore, message, trace }) => ({ name, verdict, score, maxScore, message, trace }));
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
