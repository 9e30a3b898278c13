// A result is one grading of a submission. It has the id of the job that grades it.
import { totalHundredths, type GradeReport, type Visibility } from "../../grader/formats.ts";
import type { GradingTask } from "../grading/task.ts";
import { createJobs, type QueuedJob } from "../jobs/create-jobs.ts";
import { finishJob } from "../jobs/leases.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { Prisma, Submission } from "../storage/generated/client.ts";
import { storableJson } from "../storage/storable.ts";
import { readStoredContent } from "../storage/stored-json.ts";
import { settleReport } from "./kept-results.ts";

/** Among the results of one submission. Regrade ids sort by time, and the first grading has no regrade. */
export const NEWEST_RESULT_FIRST: Prisma.ResultOrderByWithRelationInput[] = [
  { suiteVersion: { version: "desc" } },
  { regradeId: { sort: "desc", nulls: "last" } },
];

/** Stores a new submission's result, which counts from the start, and returns its job. */
export async function createFirstResult(
  transaction: Transaction,
  { id: submissionId, assignmentId, userId }: Pick<Submission, "id" | "assignmentId" | "userId">,
  suiteVersionId: string,
): Promise<QueuedJob> {
  const [job] = await createJobs(transaction, [{ kind: "submission", assignmentId, userId, submissionId }]);
  await transaction.$executeRaw`
    INSERT INTO "Result" (id, "submissionId", "suiteVersionId", counts)
    VALUES (${job.id}::uuid, ${submissionId}::uuid, ${suiteVersionId}::uuid, true)`;
  return job;
}

export async function loadResultTask(id: string): Promise<GradingTask> {
  const { submission, suiteVersion } = await database().result.findUniqueOrThrow({
    where: { id },
    select: { submission: { select: { source: true } }, suiteVersion: { select: { problem: true, suite: true } } },
  });
  return { source: submission.source, assignment: readStoredContent(suiteVersion) };
}

/** Stores `fresh`, unless the source has a report under this suite version by now. */
export async function finishResult(id: string, fresh: GradeReport): Promise<void> {
  await finishJob(id, async (transaction) => {
    const data = columnsOf(await settleReport(transaction, id, fresh));
    // The row lock makes results of one submission finish one at a time, so each sees those before it.
    const [submission] = await transaction.$queryRaw<{ id: string }[]>`
      SELECT s.id FROM "Submission" s JOIN "Result" r ON r."submissionId" = s.id
      WHERE r.id = ${id}::uuid FOR NO KEY UPDATE OF s`;
    await transaction.result.updateMany({ where: { id }, data });
    await countNewestGraded(transaction, submission.id);
  });
}

/** What a report puts in its result's row. */
export function columnsOf(report: GradeReport): Prisma.ResultUpdateManyMutationInput {
  const scoreOf = (visibility: Visibility): number =>
    totalHundredths(report.tests.filter((test) => test.visibility === visibility).map((test) => test.score));
  return {
    score: totalHundredths([report.score]),
    visibleScore: scoreOf("visible"),
    afterDeadlineScore: scoreOf("after-deadline"),
    afterReleaseScore: scoreOf("after-release"),
    rejected: report.diagnostics.length > 0,
    report: storableJson(report),
  };
}

/** Makes the graded result that was asked for last the one that counts, in whatever order they finished. */
async function countNewestGraded(transaction: Transaction, submissionId: string): Promise<void> {
  const newest = await transaction.result.findFirstOrThrow({
    where: { submissionId, score: { not: null } },
    orderBy: NEWEST_RESULT_FIRST,
    select: { id: true, counts: true },
  });
  if (newest.counts) return;
  await transaction.result.updateMany({ where: { submissionId, counts: true }, data: { counts: null } });
  await transaction.result.updateMany({ where: { id: newest.id }, data: { counts: true } });
}
