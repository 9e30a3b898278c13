import type { GradeReport, TestResult } from "../grader/suite/report.ts";
import type { Caps } from "../server/confinement/confined-process.ts";
import { WarmProcess } from "../server/confinement/warm-process.ts";
import { log } from "../server/log.ts";
import * as runs from "../server/runs/runs.ts";
import * as results from "../server/submissions/results.ts";

/** The table that keeps track of a job. */
type Ledger = Pick<typeof results, "beginTry" | "recordProgress" | "recordReport" | "recordFault" | "handBack">;

export type Grader = Pick<WarmProcess<results.GradingTask, GradeReport, TestResult>, "ask" | "close">;

export function createGrader(caps: Caps): Grader {
  return new WarmProcess("dist/worker/grade-entry.js", caps);
}

const WITHDRAWAL_POLL = 2000;

export function gradeResult(resultId: string, grader: Grader, stopping: AbortSignal): Promise<void> {
  return makeTry(results, resultId, { resultId }, grader, stopping);
}

/** Unlike a result, a run may be withdrawn, and then it must not hold up the one that replaced it. */
export async function gradeRun(runId: string, grader: Grader, stopping: AbortSignal): Promise<void> {
  const withdrawn = new AbortController();
  const poll = setInterval(async () => {
    if (await runs.isWithdrawn(runId).catch(() => false)) withdrawn.abort();
  }, WITHDRAWAL_POLL);
  try {
    await makeTry(runs, runId, { runId }, grader, AbortSignal.any([stopping, withdrawn.signal]));
  } catch (error) {
    if (!withdrawn.signal.aborted) throw error;
  } finally {
    clearInterval(poll);
  }
}

/** Throws after a fault, so that the queue delivers the job again. `job` names it in the log. */
async function makeTry(ledger: Ledger, id: string, job: object, grader: Grader, stopping: AbortSignal): Promise<void> {
  const task = await ledger.beginTry(id);
  if (!task) return;
  try {
    const finished: TestResult[] = [];
    let noted = Promise.resolve();
    const onNote = (test: TestResult): void => {
      finished.push(test);
      // Progress is only for show, so losing some is no fault.
      noted = noted.then(() => ledger.recordProgress(id, finished)).catch(() => undefined);
    };
    const report = await grader.ask(task, { signal: stopping, onNote }).finally(() => noted);
    await ledger.recordReport(id, report);
    log.info({ ...job, score: report.score, maxScore: report.maxScore }, "graded");
  } catch (error) {
    if (stopping.aborted) {
      await ledger.handBack(id);
    } else {
      log.error({ ...job, err: error }, "grading failed");
      await ledger.recordFault(id, (error as Error).message);
    }
    throw error;
  }
}
