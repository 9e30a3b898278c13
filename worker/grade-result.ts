import type { GradeReport, TestResult } from "../grader/formats.ts";
import type { Caps } from "../server/confinement/confined-process.ts";
import { WarmProcess } from "../server/confinement/warm-process.ts";
import type { GradingTask } from "../server/grading/task.ts";
import { LEASE_RENEWAL } from "../server/jobs/leases.ts";
import { log } from "../server/log.ts";
import * as runs from "../server/runs/runs.ts";
import { outlastOutage } from "../server/storage/outage.ts";
import * as results from "../server/submissions/results.ts";
import { abortWith } from "./abort-with.ts";
import { noteProgress } from "./note-progress.ts";

/** The table that keeps track of a job. */
type Ledger = Pick<
  typeof results,
  "beginTry" | "keepTry" | "recordProgress" | "recordReport" | "recordFault" | "handBack"
>;

export type Grader = Pick<WarmProcess<GradingTask, GradeReport, TestResult>, "ask" | "close">;

/** In how many milliseconds the queue should deliver the job again. Null for never. */
export type Redelivery = number | null;

export function createGrader(caps: Caps): Grader {
  return new WarmProcess("dist/worker/grade-entry.js", caps, true);
}

export function gradeResult(resultId: string, grader: Grader, stopping: AbortSignal): Promise<Redelivery> {
  return makeTry(results, resultId, { resultId }, grader, stopping);
}

export function gradeRun(runId: string, grader: Grader, stopping: AbortSignal): Promise<Redelivery> {
  return makeTry(runs, runId, { runId }, grader, stopping);
}

/** `job` names it in the log. */
async function makeTry(
  ledger: Ledger,
  id: string,
  job: object,
  grader: Grader,
  stopping: AbortSignal,
): Promise<Redelivery> {
  const over = abortWith(stopping);
  let renewal: NodeJS.Timeout | undefined;
  try {
    const task = await outlastOutage(() => ledger.beginTry(id), stopping);
    if (!task) return null;
    log.info(job, "grading");
    renewal = setInterval(async () => {
      // While the database is away, nobody else can take the job either.
      if (!(await ledger.keepTry(id).catch(() => true))) over.abort();
    }, LEASE_RENEWAL);

    const progress = noteProgress((finished) => ledger.recordProgress(id, finished));
    const report = await grader.ask(task, { signal: over.signal, onNote: progress.add }).finally(progress.end);
    await outlastOutage(() => ledger.recordReport(id, report), stopping);
    log.info({ ...job, score: report.score, maxScore: report.maxScore }, "graded");
    return null;
  } catch (error) {
    if (stopping.aborted) {
      await ledger.handBack(id);
      return 0;
    }
    if (over.signal.aborted) {
      log.info(job, "the job was withdrawn, or another worker has it");
      return null;
    }
    log.error({ ...job, err: error }, "grading failed");
    return await outlastOutage(() => ledger.recordFault(id, (error as Error).message), stopping);
  } finally {
    clearInterval(renewal);
    over.abort();
  }
}
