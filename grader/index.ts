// What the package exports. Each name here is a promise to its users: see `docs/library.md`.
export { listAssignments, listProblems, loadAssignment, loadProblem, Rejection, UsageError } from "./formats.ts";
export type {
  Assignment,
  CheckResult,
  CheckSettings,
  Diagnostic,
  Exploration,
  ExploreRequest,
  GradeReport,
  Problem,
  Suite,
  TestResult,
  Trace,
  TraceStep,
  Verdict,
} from "./formats.ts";
export { check, explore, grade, replayFailure, type CheckOptions, type GradeOptions } from "./library.ts";
