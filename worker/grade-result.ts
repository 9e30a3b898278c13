import type { GradeReport } from "../grader/suite/report.ts";
import { runConfined, type Confinement } from "../server/confinement/run-confined.ts";
import { log } from "../server/log.ts";
import * as runs from "../server/runs/runs.ts";
import * as results from "../server/submissions/results.ts";

/** The table that keeps track of a job. */
type Ledger = Pick<typeof results, "beginTry" | "recordReport" | "recordFault" | "handBack">;

const WITHDRAWAL_POLL = 2000;

export function gradeResult(resultId: string, confinement: Confinement, stopping: AbortSignal): Promise<void> {
  return makeTry(results, resultId, { resultId }, confinement, stopping);
}

/** Unlike a result, a run may be withdrawn, and then it must not hold up the one that replaced it. */
export async function gradeRun(runId: string, confinement: Confinement, stopping: AbortSignal): Promise<void> {
  const withdrawn = new AbortController();
  const poll = setInterval(async () => {
    if (await runs.isWithdrawn(runId).catch(() => false)) withdrawn.abort();
  }, WITHDRAWAL_POLL);
  try {
    await makeTry(runs, runId, { runId }, confinement, AbortSignal.any([stopping, withdrawn.signal]));
  } catch (error) {
    if (!withdrawn.signal.aborted) throw error;
  } finally {
    clearInterval(poll);
  }
}

/** Throws after a fault, so that the queue delivers the job again. `job` names it in the log. */
async function makeTry(
  ledger: Ledger,
  id: string,
  job: object,
  confinement: Confinement,
  stopping: AbortSignal,
): Promise<void> {
  const task = await ledger.beginTry(id);
  if (!task) return;
  try {
    const output = await runConfined(["dist/worker/grade-entry.js"], JSON.stringify(task), confinement, stopping);
    const report: GradeReport = JSON.parse(output);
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
