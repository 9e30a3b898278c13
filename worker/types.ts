import type { Logger } from "pino";
import type {
  CheckResult,
  GradeReport,
  MutantFindings,
  MutantTask,
  Similarities,
  SimilarityTask,
  TestResult,
} from "../grader/formats.ts";
import type { AskOptions } from "../server/confinement/warm-process.ts";
import type { GradingTask, ProgramTask } from "../server/grading/task.ts";

export type GraderTask = GradingTask | MutantTask | ProgramTask | SimilarityTask;

export type AnswerTo<Task> = Task extends MutantTask
  ? MutantFindings
  : Task extends ProgramTask
    ? CheckResult
    : Task extends SimilarityTask
      ? Similarities
      : GradeReport;

/** The grading process. */
export interface Grader {
  ask<Task extends GraderTask>(task: Task, options?: AskOptions<TestResult>): Promise<AnswerTo<Task>>;
  close(): void;
}

/** A job whose lease this worker holds, and what the worker lends its handler. */
export interface ClaimedJob {
  id: string;
  grader: Grader;
  /** Aborted when the work should end: the lease is lost, the job is deleted, or the worker stops. */
  signal: AbortSignal;
  /** Aborted only when the worker stops. An outcome is worth saving even after the lease is lost. */
  stopping: AbortSignal;
  log: Logger;
}

/** How one kind of job is done. */
export interface JobHandler {
  /** The log's word for a try, such as "grading". */
  activity: string;
  /** The log's field for the job's id, such as "resultId". */
  idInLog: string;
  /** Ends by calling `finishJob`, or throws to have the job tried again. It may run more than once for one job. */
  run(job: ClaimedJob): Promise<void>;
}
