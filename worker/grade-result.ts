import type { GradeReport } from "../grader/suite/report.ts";
import { log } from "../server/log.ts";
import { beginTry, handBack, recordFault, recordReport } from "../server/submissions/results.ts";
import { runConfined, type Confinement } from "./run-confined.ts";

/** Makes one try at a result. Throws after a fault, so that the queue delivers the job again. */
export async function gradeResult(resultId: string, confinement: Confinement, stopping: AbortSignal): Promise<void> {
  const task = await beginTry(resultId);
  if (!task) return;
  try {
    const output = await runConfined(["dist/worker/grade-entry.js"], JSON.stringify(task), confinement, stopping);
    const report: GradeReport = JSON.parse(output);
    await recordReport(resultId, report);
    log.info({ resultId, score: report.score, maxScore: report.maxScore }, "graded");
  } catch (error) {
    if (stopping.aborted) {
      await handBack(resultId);
    } else {
      log.error({ resultId, err: error }, "grading failed");
      await recordFault(resultId, (error as Error).message);
    }
    throw error;
  }
}
