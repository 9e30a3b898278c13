// The package's functions take a submission as its users have it: a list of files, or the text of one TypeScript file.
import { checkFiles, tidyPath } from "./intake/check-files.ts";
import type { Gathered } from "./intake/gather-files.ts";
import { gatherPaths } from "./intake/read-paths.ts";
import * as library from "./library.ts";
import type { Problem } from "./problem/problem.ts";
import { sourceOf, type SourceFile } from "./program/source-files.ts";
import type { Assignment } from "./suite/assignment.ts";
import type { CheckOptions, CheckResult } from "./suite/check.ts";
import type { Failure } from "./suite/explore.ts";
import type { GradeOptions } from "./suite/grade.ts";
import type { GradeReport } from "./suite/report.ts";
import { languagesOf, type Rules } from "./suite/rules.ts";
import type { CheckSettings } from "./suite/suite.ts";
import type { Exploration, ExploreRequest, ReplayRecord } from "./trace/types.ts";

export type Submission = string | readonly SourceFile[];

/** Whatever one file holds is for the compiler to judge. */
function toSource(submission: Submission): string {
  if (typeof submission === "string") return submission;
  const [first, second] = submission;
  return sourceOf(first && !second ? [{ ...first, name: tidyPath(first.name) }] : checkFiles(submission));
}

/** Reads files, folders and zips as the command line does. With an assignment, copies of its given files are left out. */
export function readSubmission(paths: string | string[], assignment?: Pick<Assignment, "suite">): Promise<Gathered> {
  const suite = assignment?.suite;
  return gatherPaths([paths].flat(), suite && { languages: languagesOf(suite), given: suite.files });
}

export async function grade(
  submission: Submission,
  assignment: Pick<Assignment, "problem" | "suite">,
  options?: GradeOptions,
): Promise<GradeReport> {
  return library.grade(toSource(submission), assignment, options);
}

export async function check(
  submission: Submission,
  problem: Problem,
  settings: CheckSettings,
  options?: CheckOptions,
): Promise<CheckResult> {
  return library.check(toSource(submission), problem, settings, options);
}

export async function runProgram(
  program: Submission,
  settings?: library.ProgramSettings,
  options?: CheckOptions,
): Promise<CheckResult> {
  return library.runProgram(toSource(program), settings, options);
}

export function replayFailure(
  submission: Submission,
  problem: Problem,
  record: ReplayRecord,
  rules?: Pick<Rules, "files" | "drivers">,
): CheckResult {
  return library.replayFailure(toSource(submission), problem, record, rules);
}

export function explore(
  failure: Omit<Failure, "source"> & { source: Submission },
  request: ExploreRequest,
): Exploration {
  return library.explore({ ...failure, source: toSource(failure.source) }, request);
}
