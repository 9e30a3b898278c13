// A run is a grading on which no grade depends. It has the id of its job, and may be deleted at any time.
import { toHundredths, type GradeReport } from "../../grader/formats.ts";
import { GRADING_STATUS, type GradingStatus } from "../grading/status.ts";
import type { GradingTask } from "../grading/task.ts";
import { finishJob } from "../jobs/leases.ts";
import { STRANDED } from "../jobs/live-workers.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { Job, Prisma, Run } from "../storage/generated/client.ts";
import { storableJson } from "../storage/storable.ts";
import { readStoredContent } from "../storage/stored-json.ts";

export interface StoredRun extends Run, Pick<Job, "createdAt" | "progress" | "fault"> {
  status: GradingStatus;
  stranded: boolean;
}

/** `condition` calls the run `r`. It is one query, as the run could be deleted between two. */
export async function findRun(condition: Prisma.Sql): Promise<StoredRun | undefined> {
  const [run] = await database().$queryRaw<StoredRun[]>`
    SELECT r.*, ${GRADING_STATUS} AS status, j."createdAt", j.progress, j.fault, ${STRANDED} AS stranded
    FROM "Run" r JOIN "Job" j ON j.id = r.id WHERE ${condition}`;
  return run;
}

/** A worker that has one of them in hand drops it. Their messages stay in the queue, and find no job. */
export async function deleteRuns(transaction: Transaction, where: Prisma.RunWhereInput): Promise<void> {
  await transaction.job.deleteMany({ where: { run: where } });
}

/** Null if the run has been deleted. */
export async function loadRunTask(id: string): Promise<GradingTask | null> {
  const run = await database().run.findUnique({ where: { id }, select: { source: true, problem: true, suite: true } });
  return run && { source: run.source, assignment: readStoredContent(run) };
}

export async function finishRun(id: string, report: GradeReport): Promise<void> {
  const data = {
    score: toHundredths(report.score),
    report: storableJson(report),
    verdicts: report.tests.map(({ verdict }) => verdict),
  };
  await finishJob(id, async (transaction) => void (await transaction.run.updateMany({ where: { id }, data })));
}
