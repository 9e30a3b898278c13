import type { Assignment, CheckSettings } from "../../grader/formats.ts";

/** What a worker sends to its grading process. */
export interface GradingTask {
  source: string;
  assignment: Pick<Assignment, "problem" | "suite">;
}

/** The same, for a program that is checked by itself. */
export interface ProgramTask {
  source: string;
  settings: Partial<Pick<CheckSettings, "property" | "memory" | "budget">>;
}
