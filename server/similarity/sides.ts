// Whose work a reader of a report may see, and how it is named.
import type { Actor } from "../access/actor.ts";
import { ownersOf } from "../access/credits.ts";
import { database } from "../storage/database.ts";

export interface OtherCourse {
  assignmentId: string;
  title: string;
}

/** Those of these assignments in whose course the actor is on the staff now. */
export async function visibleCourses(actor: Actor, assignmentIds: string[]): Promise<OtherCourse[]> {
  return database().$queryRaw`
    SELECT a.id AS "assignmentId", c.title FROM "Assignment" a JOIN "Course" c ON c.id = a."courseId"
    JOIN "Enrollment" e ON e."courseId" = c.id AND e."userId" = ${actor.id}::uuid
    WHERE a.id = ANY(${assignmentIds}::uuid[]) AND e.role <> 'student' AND e."droppedAt" IS NULL ORDER BY a.id DESC`;
}

export interface Side {
  /** Its owners, or a reference's file. */
  name: string;
  /** These two are null for a reference. */
  submissionId: string | null;
  receivedAt: string | null;
}

/** By submission. People have the names that they have in that submission's course. */
export async function describeSubmissions(ids: string[]): Promise<Map<string, Side>> {
  const owners = [...(await ownersOf(ids))].flatMap(([id, userIds]) => userIds.map((userId) => ({ id, userId })));
  const rows = await database().$queryRaw<{ id: string; name: string; receivedAt: Date }[]>`
    SELECT s.id, s."receivedAt", string_agg(coalesce(e.name, u.name), ', ' ORDER BY coalesce(e.name, u.name)) AS name
    FROM json_to_recordset(${JSON.stringify(owners)}::json) AS owned(id uuid, "userId" uuid)
    JOIN "Submission" s USING (id) JOIN "Assignment" a ON a.id = s."assignmentId" JOIN "User" u ON u.id = owned."userId"
    LEFT JOIN "Enrollment" e ON e."courseId" = a."courseId" AND e."userId" = u.id
    GROUP BY s.id`;
  return new Map(
    rows.map(({ id, name, receivedAt }) => [id, { name, submissionId: id, receivedAt: receivedAt.toISOString() }]),
  );
}

export function sidesOf(
  pair: { firstId: string; secondId: string | null; referenceName: string | null },
  submissions: Map<string, Side>,
): Record<"first" | "second", Side> {
  const reference = { name: pair.referenceName ?? "", submissionId: null, receivedAt: null };
  return { first: submissions.get(pair.firstId)!, second: pair.secondId ? submissions.get(pair.secondId)! : reference };
}
