// Which assignments are in a student's course total, and what they add up to.
import { isReleased } from "../access/assignments.ts";
import { percentOf } from "../scores/percent.ts";
import { maxScoreOf, toPoints } from "../scores/scores.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { ListedAssignment } from "./load-standings.ts";
import type { Standing } from "./standing.ts";

/** In points. */
export interface CourseTotal {
  total: number;
  maxTotal: number;
  percent: number | null;
}

/** The ids of the course's assignments to which a student has submitted. */
export async function findWorkedOn(courseId: string, reader: Transaction = database()): Promise<Set<string>> {
  // The order makes Postgres use the index. It would otherwise hope to meet a match early in the whole site's table.
  const rows = await reader.$queryRaw<{ id: string }[]>`
    SELECT a.id FROM "Assignment" a, LATERAL (
      SELECT FROM "Submission" s
      WHERE s."assignmentId" = a.id
        AND (SELECT role FROM "Enrollment" WHERE "courseId" = a."courseId" AND "userId" = s."userId") = 'student'
      ORDER BY s."userId", s."receivedAt" LIMIT 1
    ) first
    WHERE a."courseId" = ${courseId}::uuid`;
  return new Set(rows.map(({ id }) => id));
}

/** The class has had it: it is released, or was hidden again after a student had submitted. */
export function isInEveryTotal(assignment: ListedAssignment, workedOn: Set<string>, now = new Date()): boolean {
  // The assignment may have been read just before its first version was published.
  return isReleased(assignment, now) || (workedOn.has(assignment.id) && assignment.suiteVersions.length > 0);
}

/** An override brings a hidden assignment into its own student's total alone, and never ahead of a release time. */
export function joinsByOverride(assignment: ListedAssignment, now: Date): boolean {
  return isReleased({ ...assignment, listed: true }, now);
}

export function isInTotal(
  assignment: ListedAssignment,
  { override }: Standing,
  workedOn: Set<string>,
  now = new Date(),
): boolean {
  return isInEveryTotal(assignment, workedOn, now) || (override !== null && joinsByOverride(assignment, now));
}

/** One student's total. `standings` is in the order of `assignments`. A class's totals must all be for one `now`. */
export function courseTotalOf(
  assignments: ListedAssignment[],
  standings: Standing[],
  workedOn: Set<string>,
  now = new Date(),
): CourseTotal {
  let [earned, possible] = [0, 0];
  for (const [index, assignment] of assignments.entries()) {
    if (!isInTotal(assignment, standings[index], workedOn, now)) continue;
    earned += standings[index].score ?? 0;
    possible += maxScoreOf(assignment);
  }
  const [total, maxTotal] = [toPoints(earned), toPoints(possible)];
  return { total, maxTotal, percent: percentOf(total, maxTotal) };
}
