// Whose a submission is. `Submission.userId` is only who sent it: it is theirs, and that of each teammate with a credit.
import { database, type Transaction } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";

/**
 * Stands for the table of submissions, with one row for each person whose a submission is. Its columns are `id`,
 * `assignmentId`, `userId`, `receivedAt` and `isSender`. A condition on the first three reaches an index of each half.
 */
export const OWNED_SUBMISSIONS = Prisma.sql`(
  SELECT id, "assignmentId", "userId", "receivedAt", true AS "isSender" FROM "Submission"
  UNION ALL SELECT "submissionId", "assignmentId", "userId", "receivedAt", false FROM "Credit")`;

/** A filter for Prisma. No index serves it, so add the submission's id or its assignment. */
export function ownedBy(userId: string): Prisma.SubmissionWhereInput {
  return { OR: [{ userId }, { credits: { some: { userId } } }] };
}

export async function isOwner(
  userId: string,
  submission: { id: string; userId: string },
  reader: Transaction = database(),
): Promise<boolean> {
  if (submission.userId === userId) return true;
  return (await reader.credit.count({ where: { submissionId: submission.id, userId } })) > 0;
}

/** For each of these submissions, the ids of the people whose it is, beginning with its sender. */
export async function ownersOf(
  submissionIds: string[],
  reader: Transaction = database(),
): Promise<Map<string, string[]>> {
  const rows = await reader.$queryRaw<{ id: string; owners: string[] }[]>`
    SELECT s.id, s."userId"::text || ARRAY(
      SELECT "userId"::text FROM "Credit" WHERE "submissionId" = s.id ORDER BY "userId") AS owners
    FROM "Submission" s WHERE s.id = ANY(${submissionIds}::uuid[])`;
  return new Map(rows.map(({ id, owners }) => [id, owners]));
}

/** The ids of a person's submissions to an assignment, oldest first. */
export async function submissionsOf(
  assignmentId: string,
  userId: string,
  reader: Transaction = database(),
): Promise<string[]> {
  const rows = await reader.$queryRaw<{ id: string }[]>`
    SELECT id FROM ${OWNED_SUBMISSIONS} s
    WHERE "assignmentId" = ${assignmentId}::uuid AND "userId" = ${userId}::uuid ORDER BY "receivedAt", id`;
  return rows.map(({ id }) => id);
}
