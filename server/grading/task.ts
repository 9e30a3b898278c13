import type { Assignment } from "../../grader/formats.ts";

/** What a worker sends to its grading process. */
export interface GradingTask {
  source: string;
  assignment: Pick<Assignment, "problem" | "suite">;
}
