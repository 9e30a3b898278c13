import {
  givenFilesIn,
  isShown,
  type SourceFile,
  type Diagnostic,
  type GradeReport,
  type TestResult,
  type Visibility,
} from "../../grader/formats.ts";
import { totalPoints } from "../scores/scores.ts";
import { sourceView, type SourceView } from "../sources.ts";
import {
  readStoredFiles,
  readStoredProgress,
  readStoredReport,
  readStoredSuite,
  tryReading,
  UnreadableJson,
} from "../storage/stored-json.ts";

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
      /** Counted from 1. Null for a regrade, and while it waits for a JDK. */
      place: number | null;
      /** Present while it needs a JDK that no worker has. */
      waitsForJdk?: true;
    }
  | {
      status: "running";
      /** Their traces come with the report. */
      finishedTests: StudentTest[];
      /** Names, in the order in which they will run. */
      pendingTests: string[];
    };

type Finished = { status: "error"; message: string } | ({ status: "graded" } & (StudentReport | StaffReport));

export interface GradedCode extends SourceView {
  /** The staff's files that it is compiled with. */
  givenFiles: SourceFile[];
}

export type RunView = { id: string; assignmentId: string; receivedAt: string } & GradedCode & (Unfinished | Finished);

export type SubmissionView = RunView & { suiteVersion: number };

/** `storedFiles` are the `files` of the suite. */
export function gradedCode(source: string, storedFiles: unknown): GradedCode {
  const view = sourceView(source);
  const files = tryReading(() => readStoredFiles(storedFiles));
  return { ...view, givenFiles: files instanceof UnreadableJson ? [] : givenFilesIn(view.language, { files }) };
}

/** Copies field by field, so that a field added to reports later does not leak to students. */
function testsInSight(tests: TestResult[], sight: Visibility): StudentTest[] {
  return tests
    .filter((test) => isShown(test.visibility, sight))
    .map(({ name, verdict, score, maxScore, message, trace }) => ({ name, verdict, score, maxScore, message, trace }));
}

export function runningView(progress: unknown, suite: unknown, sight: Visibility): Unfinished {
  const finished = readStoredProgress(progress);
  const pending = readStoredSuite(suite)
    .tests.slice(finished.length)
    .filter(({ visibility }) => isShown(visibility, sight));
  return {
    status: "running",
    finishedTests: testsInSight(finished, sight),
    pendingTests: pending.map(({ name }) => name),
  };
}

/** A report that cannot be read shows as an error, so that the page around it still opens. */
export function gradedView(stored: unknown, audience: "student" | "staff", sight: Visibility): Finished {
  const report = tryReading(() => readStoredReport(stored));
  if (report instanceof UnreadableJson) return { status: "error", message: `This was graded. ${report.message}` };
  return { status: "graded", ...(audience === "staff" ? staffReport(report) : studentReport(report, sight)) };
}

function studentReport(report: GradeReport, sight: Visibility): StudentReport {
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

function staffReport({ score, maxScore, diagnostics, tests }: GradeReport): StaffReport {
  return { audience: "staff", score, maxScore, diagnostics, tests };
}
