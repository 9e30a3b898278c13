import {
  hiddenDriverOf,
  hiddenDrivers,
  isShown,
  languageOf,
  withoutHiddenDriver,
  type SourceFile,
  type Diagnostic,
  type GradeReport,
  type TestResult,
  type Visibility,
} from "../../grader/formats.ts";
import { totalPoints } from "../scores/scores.ts";
import { sourceView, type SourceView } from "../sources.ts";
import {
  readStoredDrivers,
  readStoredProgress,
  readStoredReport,
  readStoredSuite,
  tryReading,
  UnreadableJson,
} from "../storage/stored-json.ts";
import { handedFiles, type HandedFiles } from "../suites/handed-files.ts";

export type StudentTest = Pick<TestResult, "name" | "verdict" | "score" | "maxScore" | "message" | "trace" | "cost">;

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
  /** Those that no visible test uses. */
  hiddenDrivers: SourceFile[];
}

export interface Queued {
  status: "queued";
  /** Counted from 1. Null for a regrade, and while it waits for a JDK. */
  place: number | null;
  /** Present while it needs a JDK that no worker has. */
  waitsForJdk?: true;
}

/** What can be followed while a worker is at it. */
export type Followed = Queued | { status: "running" | "graded" | "error" };

export type Unfinished =
  | Queued
  | {
      status: "running";
      /** Their traces come with the report. */
      finishedTests: StudentTest[];
      /** Names, in the order in which they will run. */
      pendingTests: string[];
    };

type Finished = { status: "error"; message: string } | ({ status: "graded" } & (StudentReport | StaffReport));

export type GradedCode = SourceView & HandedFiles;

export type RunView = { id: string; assignmentId: string; receivedAt: string } & GradedCode & (Unfinished | Finished);

export type SubmissionView = RunView & { suiteVersion: number };

/** A source with the suite that grades it, as the database holds them. */
export interface Graded {
  source: string;
  suite: unknown;
}

export function gradedCode({ source, suite }: Graded): GradedCode {
  const view = sourceView(source);
  return { ...view, ...handedFiles(suite, [view.language]) };
}

/** For staff. There are none if the suite cannot be read. */
export function hiddenDriversOf({ source, suite }: Graded): SourceFile[] {
  const stored = tryReading(() => readStoredDrivers(suite));
  return stored instanceof UnreadableJson ? [] : hiddenDrivers(stored, languageOf(source));
}

/** Copies field by field, so that a field added to reports later does not leak to students. */
function testsInSight(tests: TestResult[], graded: Graded, sight: Visibility): StudentTest[] {
  const [suite, language] = [readStoredDrivers(graded.suite), languageOf(graded.source)];
  return tests
    .filter((test) => isShown(test.visibility, sight))
    .map((test) => withoutHiddenDriver(test, suite, language))
    .map(({ name, verdict, score, maxScore, message, trace, cost }) => {
      return { name, verdict, score, maxScore, message, trace, ...(cost && { cost }) };
    });
}

export function runningView(progress: unknown, graded: Graded, sight: Visibility): Unfinished {
  const suite = readStoredSuite(graded.suite);
  // Progress has no traces, without which a message cannot be told anew with no word of the driver's.
  const finished = readStoredProgress(progress).map((test) =>
    test.verdict === "failed" && hiddenDriverOf(test.name, suite, languageOf(graded.source))
      ? { ...test, message: "The reason follows once all tests have run." }
      : test,
  );
  const pending = suite.tests.slice(finished.length).filter(({ visibility }) => isShown(visibility, sight));
  return {
    status: "running",
    finishedTests: testsInSight(finished, graded, sight),
    pendingTests: pending.map(({ name }) => name),
  };
}

/** A report that cannot be read shows as an error, so that the page around it still opens. */
export function gradedView(
  stored: unknown,
  graded: Graded,
  audience: "student" | "staff",
  sight: Visibility,
): Finished {
  const view = tryReading(() => {
    const report = readStoredReport(stored);
    return audience === "staff" ? staffReport(report, graded) : studentReport(report, graded, sight);
  });
  if (view instanceof UnreadableJson) return { status: "error", message: `This was graded. ${view.message}` };
  return { status: "graded", ...view };
}

function studentReport(report: GradeReport, graded: Graded, sight: Visibility): StudentReport {
  const tests = testsInSight(report.tests, graded, sight);
  return {
    audience: "student",
    score: totalPoints(tests.map((test) => test.score)),
    maxScore: totalPoints(tests.map((test) => test.maxScore)),
    diagnostics: report.diagnostics,
    tests,
    hasHiddenTests: tests.length < report.tests.length,
  };
}

function staffReport({ score, maxScore, diagnostics, tests }: GradeReport, graded: Graded): StaffReport {
  return { audience: "staff", score, maxScore, diagnostics, tests, hiddenDrivers: hiddenDriversOf(graded) };
}
