// Which assignments are in a student's course total, and what they add up to.
import { isReleased } from "../access/assignments.ts";
import { percentOf } from "../scores/percent.ts";
import { toPoints } from "../scores/scores.ts";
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
  const isStudent = { enrollments: { some: { courseId, role: "student" as const } } };
  const rows = await reader.assignment.findMany({
    where: { courseId, submissions: { some: { user: isStudent } } },
    select: { id: true },
  });
  return new Set(rows.map(({ id }) => id));
}

/** The class has had it: it is released, or was hidden again after a student had submitted. */
export function isInEveryTotal(assignment: ListedAssignment, workedOn: Set<string>): boolean {
  // The assignment may have been read just before its first version was published.
  return isReleased(assignment) || (workedOn.has(assignment.id) && assignment.suiteVersions.length > 0);
}

/** An override brings a hidden assignment into its own student's total alone, and never ahead of a release time. */
export function isInTotal(assignment: ListedAssignment, { override }: Standing, workedOn: Set<string>): boolean {
  return isInEveryTotal(assignment, workedOn) || (override !== null && isReleased({ ...assignment, listed: true }));
}

/** One student's total. `standings` is in the order of `assignments`. */
export function courseTotalOf(
  assignments: ListedAssignment[],
  standings: Standing[],
  workedOn: Set<string>,
): CourseTotal {
  let [earned, possible] = [0, 0];
  for (const [index, assignment] of assignments.entries()) {
    if (!isInTotal(assignment, standings[index], workedOn)) continue;
    earned += standings[index].score ?? 0;
    possible += assignment.suiteVersions[0].maxScore;
  }
  const [total, maxTotal] = [toPoints(earned), toPoints(possible)];
  return { total, maxTotal, percent: percentOf(total, maxTotal) };
}
