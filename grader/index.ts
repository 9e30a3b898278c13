// What the package exports. Each name here is a promise to its users: see `docs/library.md`.
export { check, explore, grade, readSubmission, replayFailure, runProgram, type Submission } from "./exported.ts";
export {
  listAssignments,
  listProblems,
  loadAssignment,
  loadProblem,
  MissingJdk,
  Rejection,
  UsageError,
} from "./formats.ts";
export type {
  Assignment,
  CheckResult,
  CheckSettings,
  Diagnostic,
  Exploration,
  ExploreRequest,
  GradeReport,
  Problem,
  SourceFile,
  Suite,
  TestResult,
  Trace,
  TraceStep,
  Verdict,
} from "./formats.ts";
export type { CheckOptions, GradeOptions, ProgramSettings } from "./library.ts";
