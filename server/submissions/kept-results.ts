// Real threads may or may not hit a bug, so a source keeps its first report for as long as the suite version stays.
// Only the report passes between results. Runs and trials take no part: a run must not learn of hidden tests.
import type { GradeReport } from "../../grader/formats.ts";
import { database, takeAdvisoryLock, type Transaction } from "../storage/database.ts";
import { readStoredReport, tryReading, UnreadableJson } from "../storage/stored-json.ts";

/** What is graded, by which version, and for whom. */
interface Grading {
  submissionId: string;
  assignmentId: string;
  userId: string;
  suiteVersionId: string;
  /** SHA-256, in hexadecimal. */
  sourceHash: string;
}

/** The report that this result is to get. Null if its source has to be graded. */
export async function findKeptReport(resultId: string): Promise<GradeReport | null> {
  return keptReport(database(), await gradingOf(database(), resultId));
}

/** The report to store for this result in this transaction: the kept one, or else `fresh`, which is kept from now on. */
export async function settleReport(
  transaction: Transaction,
  resultId: string,
  fresh: GradeReport,
): Promise<GradeReport> {
  const grading = await gradingOf(transaction, resultId);
  const { suiteVersionId, sourceHash } = grading;
  // Equal sources finish one at a time, so the second sees the report of the first.
  await takeAdvisoryLock(transaction, `keep ${suiteVersionId} ${sourceHash}`);
  const kept = await keptReport(transaction, grading);
  if (kept) return kept;
  // A row that is there already names a report that cannot be read.
  await transaction.$executeRaw`
    INSERT INTO "KeptResult" ("suiteVersionId", "sourceHash", "resultId")
    VALUES (${suiteVersionId}::uuid, decode(${sourceHash}, 'hex'), ${resultId}::uuid)
    ON CONFLICT ("suiteVersionId", "sourceHash") DO UPDATE SET "resultId" = excluded."resultId"`;
  return fresh;
}

async function gradingOf(transaction: Transaction, resultId: string): Promise<Grading> {
  const [grading] = await transaction.$queryRaw<Grading[]>`
    SELECT r."submissionId", s."assignmentId", s."userId", r."suiteVersionId",
      encode(sha256(convert_to(s.source, 'UTF8')), 'hex') AS "sourceHash"
    FROM "Result" r JOIN "Submission" s ON s.id = r."submissionId" WHERE r.id = ${resultId}::uuid`;
  return grading;
}

async function keptReport(transaction: Transaction, grading: Grading): Promise<GradeReport | null> {
  return (await ownReport(transaction, grading)) ?? firstReport(transaction, grading);
}

/**
 * Earlier releases graded each copy of a source, so stored results of one source may differ. To change nobody's score,
 * the submission's own result goes first, and then that of its author's latest copy.
 */
async function ownReport(transaction: Transaction, grading: Grading): Promise<GradeReport | null> {
  const { submissionId, assignmentId, userId, suiteVersionId } = grading;
  return readable(
    await transaction.$queryRaw`
      SELECT r.report FROM "Submission" s JOIN "Result" r ON r."submissionId" = s.id
      WHERE s."assignmentId" = ${assignmentId}::uuid AND s."userId" = ${userId}::uuid
        AND s.source = (SELECT source FROM "Submission" WHERE id = ${submissionId}::uuid)
        AND r."suiteVersionId" = ${suiteVersionId}::uuid AND r.score IS NOT NULL
      ORDER BY s.id = ${submissionId}::uuid DESC, s."receivedAt" DESC, s.id DESC, r."regradeId" DESC NULLS LAST
      LIMIT 1`,
  );
}

async function firstReport(
  transaction: Transaction,
  { suiteVersionId, sourceHash }: Grading,
): Promise<GradeReport | null> {
  return readable(
    await transaction.$queryRaw`
      SELECT r.report FROM "KeptResult" k JOIN "Result" r ON r.id = k."resultId"
      WHERE k."suiteVersionId" = ${suiteVersionId}::uuid AND k."sourceHash" = decode(${sourceHash}, 'hex')`,
  );
}

/** A report that cannot be read is not passed on, so a regrade mends it. */
function readable([row]: { report: unknown }[]): GradeReport | null {
  if (!row) return null;
  const report = tryReading(() => readStoredReport(row.report));
  return report instanceof UnreadableJson ? null : report;
}
