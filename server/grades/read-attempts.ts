import { GRADING_STATUS, type GradingStatus } from "../grading/status.ts";
import type { ScoreColumns } from "../scores/scores.ts";
import { database, type Transaction } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";

/** A submission, with the result that counts for it. */
export interface AttemptRow extends ScoreColumns {
  id: string;
  /** Milliseconds since 1970. */
  receivedAt: number;
  suiteVersion: number;
  status: GradingStatus;
  rejected: boolean;
}

/** One person's submissions to one assignment, oldest first. */
export type AttemptsOf = (userId: string, assignmentId: string) => AttemptRow[];

/**
 * Reads a whole course's submissions, or one person's. Each person's work on an assignment comes as one packed text,
 * as Prisma takes several times as long over 60,000 rows of eleven columns. No field can hold a space or a comma.
 * Only the few jobs that are not done are joined, as a result with a score needs nothing from its job.
 */
export async function readAttempts(
  courseId: string,
  userId?: string,
  reader: Transaction = database(),
): Promise<AttemptsOf> {
  const rows = await reader.$queryRaw<{ cell: string; packed: string }[]>`
    SELECT concat(s."userId", s."assignmentId") AS cell, string_agg(concat_ws(' ',
      s.id, (date_part('epoch', s."receivedAt") * 1000)::bigint, v.version, ${GRADING_STATUS}, r.rejected::int,
      r."afterDeadlineScore", r."afterReleaseScore", r.score, r."visibleScore"), ',') AS packed
    FROM "Assignment" a
    JOIN "Submission" s ON s."assignmentId" = a.id
    JOIN "Result" r ON r."submissionId" = s.id AND r.counts
    JOIN "SuiteVersion" v ON v.id = r."suiteVersionId"
    LEFT JOIN "Job" j ON j.id = r.id AND j.status IN ('queued', 'running', 'error')
    WHERE a."courseId" = ${courseId}::uuid ${userId ? Prisma.sql`AND s."userId" = ${userId}::uuid` : Prisma.empty}
    GROUP BY s."assignmentId", s."userId"`;
  const cells = new Map(rows.map(({ cell, packed }) => [cell, packed]));
  return (person, assignmentId) => (cells.get(person + assignmentId)?.split(",") ?? []).map(unpack).sort(oldestFirst);
}

function unpack(packed: string): AttemptRow {
  // `concat_ws` leaves nulls out, so the two scores that are null together come last.
  const [id, receivedAt, version, status, rejected, afterDeadline, afterRelease, score, visible] = packed.split(" ");
  return {
    id,
    receivedAt: Number(receivedAt),
    suiteVersion: Number(version),
    status: status as GradingStatus,
    rejected: rejected === "1",
    afterDeadlineScore: Number(afterDeadline),
    afterReleaseScore: Number(afterRelease),
    score: score ? Number(score) : null,
    visibleScore: visible ? Number(visible) : null,
  };
}

function oldestFirst(a: AttemptRow, b: AttemptRow): number {
  return a.receivedAt - b.receivedAt || (a.id < b.id ? -1 : 1);
}
