import { Prisma, type Assignment } from "../storage/generated/client.ts";
import { readMany } from "../storage/read-many.ts";

/** By submission: the name of the teammate who sent it, for those that the person has through a credit. */
export async function findSenders(
  assignments: Pick<Assignment, "id" | "courseId" | "teamMode">[],
  userId: string,
): Promise<Map<string, string>> {
  const ids = assignments.filter(({ teamMode }) => teamMode !== "none").map(({ id }) => id);
  if (ids.length === 0) return new Map();
  const rows = await readMany<{ id: string; name: string }>(Prisma.sql`
    SELECT s.id, coalesce(e.name, u.name) AS name
    FROM "Credit" c JOIN "Submission" s ON s.id = c."submissionId" JOIN "User" u ON u.id = s."userId"
    LEFT JOIN "Enrollment" e ON e."courseId" = ${assignments[0].courseId}::uuid AND e."userId" = u.id
    WHERE c."assignmentId" = ANY(${ids}::uuid[]) AND c."userId" = ${userId}::uuid`);
  return new Map(rows.map(({ id, name }) => [id, name]));
}
