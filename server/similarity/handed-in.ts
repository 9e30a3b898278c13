// The students' submissions to an assignment, for comparing and for the zip. The caller checks access.
import { OWNED_SUBMISSIONS } from "../access/credits.ts";
import { loadAssignmentStandings } from "../grades/assignment-standings.ts";
import { Prisma } from "../storage/generated/client.ts";
import { readMany } from "../storage/read-many.ts";
import { mapInTurns } from "../support/in-turns.ts";

export interface HandedIn {
  id: string;
  receivedAt: string;
  /** The students whose it is, dropped ones included. */
  ownerIds: string[];
  /** Those of them for whom it counts. */
  countsFor: string[];
  /** It counts for someone, or is the latest of someone for whom none does. */
  isChosen: boolean;
}

/** Oldest first. */
export async function listHandedIn(assignment: { id: string; courseId: string }): Promise<HandedIn[]> {
  const rows = await readMany<Pick<HandedIn, "id" | "receivedAt" | "ownerIds">>(Prisma.sql`
    SELECT s.id, s."receivedAt", array_agg(s."userId" ORDER BY s."userId") AS "ownerIds"
    FROM ${OWNED_SUBMISSIONS} s
    JOIN "Enrollment" e ON e."courseId" = ${assignment.courseId}::uuid AND e."userId" = s."userId" AND e.role = 'student'
    WHERE s."assignmentId" = ${assignment.id}::uuid GROUP BY s.id, s."receivedAt" ORDER BY s."receivedAt", s.id`);
  const standings = await loadAssignmentStandings(assignment);
  const latest = new Map(rows.flatMap(({ id, ownerIds }) => ownerIds.map((userId) => [userId, id] as const)));
  const counted = new Map(
    await mapInTurns(latest.keys(), (userId) => [userId, standings.of(userId).counted?.attempt.id] as const),
  );
  return mapInTurns(rows, (row) => ({
    ...row,
    countsFor: row.ownerIds.filter((userId) => counted.get(userId) === row.id),
    isChosen: row.ownerIds.some((userId) => (counted.get(userId) ?? latest.get(userId)) === row.id),
  }));
}
