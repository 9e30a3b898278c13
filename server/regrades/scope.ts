import { z } from "zod";
import type { AssignmentRow } from "../access/assignments.ts";
import { OWNED_SUBMISSIONS } from "../access/credits.ts";
import { requireMember, type Member } from "../courses/members.ts";
import { parseInput } from "../input.ts";
import { notFound, Refusal } from "../refusal.ts";
import { COUNTING_RESULT } from "../storage/counting-result.ts";
import { database } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { readMany } from "../storage/read-many.ts";
import { checkedId } from "../storage/storable.ts";

// Strict, because a misspelt field would otherwise regrade everybody.
const SCOPE = z
  .strictObject({
    userId: z.string().optional(),
    submissionId: z.string().optional(),
    afresh: z.boolean().optional(),
    version: z.int().min(1).optional(),
  })
  .refine(
    ({ userId, submissionId }) => userId === undefined || submissionId === undefined,
    "Give userId or submissionId, not both",
  )
  .refine(
    ({ afresh, userId, submissionId }) => !afresh || (userId ?? submissionId) === undefined,
    "afresh publishes a version for everybody, so give it without userId and submissionId",
  );

/**
 * With neither id, the whole assignment. `afresh` first publishes the latest version again, so that no result is kept.
 * `version` is the one that the caller takes for the latest.
 */
export type RegradeScope = z.output<typeof SCOPE>;

export interface Target {
  submissionId: string;
  userId: string;
  /** The result that counts now. */
  previousId: string;
}

interface Work {
  scope: RegradeScope;
  /** How many it covers. */
  submissions: number;
  /** Unless it is everybody's. Teammates may share the work. */
  owner?: Member;
}

/** The work that a request for a regrade covers. The caller checks access. */
export async function findWork(assignment: AssignmentRow, input: unknown): Promise<Work> {
  const { courseId, suiteVersions } = assignment;
  const scope = parseInput(SCOPE, input);
  const [{ submissions, someUserId }] = await database().$queryRaw<{ submissions: number; someUserId: string }[]>`
    SELECT count(*)::int AS submissions, min(s."userId"::text) AS "someUserId"
    FROM "Submission" s WHERE ${isCovered(assignment.id, scope)}`;
  if (scope.submissionId !== undefined && submissions === 0) throw notFound("submission");
  const ownerId = scope.userId ?? (scope.submissionId && someUserId);
  const owner = ownerId === undefined ? undefined : await requireMember(courseId, ownerId);
  if (submissions === 0) {
    throw new Refusal("conflict", `There is nothing to regrade: ${owner?.name ?? "the class"} has submitted nothing.`);
  }
  const latest = suiteVersions[0].version;
  if (scope.version !== undefined && scope.version !== latest) {
    const cause = `The tests are at version ${latest}, not ${scope.version}`;
    throw new Refusal("conflict", `${cause}. Nothing was changed. Reload the page to see what has happened since.`);
  }
  return { scope, submissions, owner };
}

/** Newest first. */
export function findTargets(assignmentId: string, scope: RegradeScope): Promise<Target[]> {
  return readMany(Prisma.sql`
    SELECT s.id AS "submissionId", s."userId", r.id AS "previousId"
    FROM "Submission" s, ${COUNTING_RESULT} r WHERE ${isCovered(assignmentId, scope)}
    ORDER BY s."receivedAt" DESC, s.id DESC`);
}

/** A condition on the submission `s`. */
export function isCovered(assignmentId: string, { userId, submissionId }: RegradeScope): Prisma.Sql {
  const conditions = [
    Prisma.sql`s."assignmentId" = ${assignmentId}::uuid`,
    userId !== undefined &&
      Prisma.sql`s.id = ANY(ARRAY(
        SELECT id FROM ${OWNED_SUBMISSIONS} owned
        WHERE "assignmentId" = ${assignmentId}::uuid AND "userId" = ${checkedId(userId, "person")}::uuid))`,
    submissionId !== undefined && Prisma.sql`s.id = ${checkedId(submissionId, "submission")}::uuid`,
  ];
  return Prisma.join(conditions.filter(Boolean), " AND ");
}
