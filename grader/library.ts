// The grader's face for code that compiles and runs submissions. Importing it loads TypeScript, so a process that
// only stores or shows results imports `formats.ts`. The package exports the part of it that is in `index.ts`.
export { serveRequests } from "./processes/serve-requests.ts";
export { compareWorks } from "./similarity/compare.ts";
export { loadPlannable } from "./suite/blame.ts";
export { check, type CheckOptions } from "./suite/check.ts";
export { explore } from "./suite/explore.ts";
export { grade, type GradeOptions } from "./suite/grade.ts";
export { MutantTrial } from "./suite/mutant-trial.ts";
export { checkRecordings, parseRecording } from "./suite/recorded-history.ts";
export { replayFailure } from "./suite/replay.ts";
export { runProgram, type ProgramSettings } from "./suite/run-program.ts";
export { validateMutants, type MutantValidation } from "./suite/validate-mutants.ts";
export { validate, type Validation } from "./suite/validate.ts";
export { replayRecordSchema } from "./trace/replay-record.ts";
export { keepCodeCache } from "./typescript/load-typescript.ts";
