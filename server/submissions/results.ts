// A result's way from `queued` to `graded` or `error`. A job may be delivered twice, so each change is conditional.
import { totalHundredths, type GradeReport, type TestResult, type Visibility } from "../../grader/formats.ts";
import type { GradingTask } from "../grading/task.ts";
import { claimTry, failTry, noteProgress, renewLease, undoTry, UNFINISHED } from "../jobs/leases.ts";
import { database, takeAdvisoryLock, type Transaction } from "../storage/database.ts";
import type { Prisma } from "../storage/generated/client.ts";
import { storableJson } from "../storage/storable.ts";

export { MAX_TRIES } from "../jobs/leases.ts";

/** Among the results of one submission. A regrade's id begins with its time, and the first grading has none. */
export const NEWEST_RESULT_FIRST: Prisma.ResultOrderByWithRelationInput[] = [
  { suiteVersion: { version: "desc" } },
  { regradeId: { sort: "desc", nulls: "last" } },
];

/** Marks a result as running and returns what to grade, or null if nothing is left to do. */
export async function beginTry(id: string): Promise<GradingTask | null> {
  if (!(await claimTry("Result", id))) return null;
  const { submission, suiteVersion } = await database().result.findUniqueOrThrow({
    where: { id },
    select: { submission: { select: { source: true } }, suiteVersion: { select: { problem: true, suite: true } } },
  });
  return { source: submission.source, assignment: suiteVersion as unknown as GradingTask["assignment"] };
}

/** A report is right whoever made it, so this asks for no lease. The first to arrive is kept. */
export async function recordReport(id: string, report: GradeReport): Promise<void> {
  const scoreOf = (visibility: Visibility): number =>
    totalHundredths(report.tests.filter((test) => test.visibility === visibility).map((test) => test.score));
  const data: Prisma.ResultUpdateManyMutationInput = {
    status: "graded",
    score: totalHundredths([report.score]),
    visibleScore: scoreOf("visible"),
    afterDeadlineScore: scoreOf("after-deadline"),
    afterReleaseScore: scoreOf("after-release"),
    rejected: report.diagnostics.length > 0,
    report: storableJson(report),
    progress: [],
    finishedAt: new Date(),
  };
  await database().$transaction(
    async (transaction) => {
      await takeAdvisoryLock(transaction, `report ${id}`);
      // Results of one submission finish one at a time, so each sees those before it.
      const [submission] = await transaction.$queryRaw<{ id: string }[]>`
        SELECT s.id FROM "Submission" s JOIN "Result" r ON r."submissionId" = s.id
        WHERE r.id = ${id}::uuid FOR NO KEY UPDATE OF s`;
      const { count } = await transaction.result.updateMany({ where: { id, ...UNFINISHED }, data });
      if (count > 0) await countNewestGraded(transaction, submission.id);
    },
    { maxWait: 10_000, timeout: 60_000 },
  );
}

/** The order in which results were asked for decides, and never the order in which they finish. */
async function countNewestGraded(transaction: Transaction, submissionId: string): Promise<void> {
  const newest = await transaction.result.findFirstOrThrow({
    where: { submissionId, status: "graded" },
    orderBy: NEWEST_RESULT_FIRST,
    select: { id: true, counts: true },
  });
  if (newest.counts) return;
  await transaction.result.updateMany({ where: { submissionId, counts: true }, data: { counts: null } });
  await transaction.result.updateMany({ where: { id: newest.id }, data: { counts: true } });
}

export function keepTry(id: string): Promise<boolean> {
  return renewLease("Result", id);
}

export function recordProgress(id: string, finished: TestResult[]): Promise<void> {
  return noteProgress("Result", id, finished);
}

export function recordFault(id: string, description: string): Promise<number | null> {
  return failTry("Result", id, description);
}

export function handBack(id: string): Promise<void> {
  return undoTry("Result", id);
}
