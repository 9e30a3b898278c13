// The people with whom a student shares work in an assignment.
import { database, type Transaction } from "../storage/database.ts";
import { Prisma, type Assignment } from "../storage/generated/client.ts";
import { OWNED_SUBMISSIONS } from "./credits.ts";

const FEW_PEOPLE = 20;

/** Selects the `userId` of each who has a submission or a written answer in common with the person, who may be one. */
export function coOwnersSql(assignmentId: Prisma.Sql, userId: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
    SELECT unnest(ARRAY(SELECT "userId" FROM "Credit" WHERE "submissionId" = own.id)) AS "userId"
    FROM ${OWNED_SUBMISSIONS} own WHERE own."assignmentId" = ${assignmentId} AND own."userId" = ${userId}
    UNION SELECT (SELECT "userId" FROM "Submission" WHERE id = credit."submissionId")
    FROM "Credit" credit WHERE credit."assignmentId" = ${assignmentId} AND credit."userId" = ${userId}
    UNION SELECT unnest(owners) FROM "Answer" answer
    WHERE answer."assignmentId" = ${assignmentId} AND owners @> ARRAY[${userId}]`;
}

type Named = Pick<Assignment, "id" | "courseId" | "teamMode">;

/**
 * By person: the days of the longest extension among their partners, who are their teammates and all with whom they
 * have work in common. Dropped partners do not count. Without `userIds` it is for everybody.
 */
export async function readPartnersDays(
  { id, courseId, teamMode }: Named,
  userIds: string[] | undefined,
  reader: Transaction = database(),
): Promise<Map<string, number>> {
  if (teamMode === "none") return new Map();
  const assignmentId = Prisma.sql`${id}::uuid`;
  const partnersOf = (userId: Prisma.Sql): Prisma.Sql => Prisma.sql`LATERAL (${coOwnersSql(assignmentId, userId)}
    UNION SELECT "userId" FROM "TeamMember" WHERE "teamId" = (
      SELECT "teamId" FROM "TeamMember" seat WHERE seat."assignmentId" = ${assignmentId} AND seat."userId" = ${userId}))`;
  // Partnership goes both ways, so the search begins on the side that has fewer people.
  const pairs =
    userIds && userIds.length <= FEW_PEOPLE
      ? Prisma.sql`unnest(${userIds}::uuid[]) person("userId"), ${partnersOf(Prisma.sql`person."userId"`)} partner
          JOIN "Extension" x ON x."userId" = partner."userId"`
      : Prisma.sql`"Extension" x, ${partnersOf(Prisma.sql`x."userId"`)} person`;
  const rows = await reader.$queryRaw<{ userId: string; days: number }[]>`
    SELECT person."userId", max(x.days) AS days FROM ${pairs}
    WHERE x."assignmentId" = ${assignmentId} AND (
      SELECT role = 'student' AND "droppedAt" IS NULL FROM "Enrollment"
      WHERE "courseId" = ${courseId}::uuid AND "userId" = x."userId")
    GROUP BY 1`;
  return new Map(rows.map(({ userId, days }) => [userId, days]));
}

export async function readPartnerDays(assignment: Named, userId: string): Promise<number> {
  return (await readPartnersDays(assignment, [userId])).get(userId) ?? 0;
}
