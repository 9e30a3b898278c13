import type { Actor } from "../access/actor.ts";
import { isReleased } from "../access/assignments.ts";
import { requireRole } from "../access/roles.ts";
import { findMembers, type Member } from "../courses/members.ts";
import { percentOf } from "../scores/percent.ts";
import { toPoints, toPointsOrNull, totalPoints } from "../scores/scores.ts";
import { database } from "../storage/database.ts";
import { loadStandings, type CourseStandings, type ListedAssignment, type StoredAttempt } from "./load-standings.ts";
import type { Standing } from "./standing.ts";

export interface Grade {
  /** The override, or else the counting submission's score after any penalty. Hidden tests are included. */
  score: number | null;
  /** Submissions that have no score, because they are still to be graded or grading failed. */
  ungraded: number;
  /** Of the counting submission. */
  daysLate: number;
  overridden: boolean;
  /** The score comes from an earlier version of the tests than the latest. */
  outdated: boolean;
}

export interface Gradebook {
  courseTitle: string;
  assignments: { id: string; name: string; title: string; maxScore: number }[];
  /** The assignments that are in neither the columns nor the totals, as students have not had them. */
  unreleased: { id: string; title: string }[];
  maxTotal: number;
  /** `grades` is in the order of `assignments`. */
  students: (Member & { grades: Grade[]; total: number; percent: number | null })[];
  /** They have no row, and keep their history. */
  dropped: Member[];
}

export async function readGradebook(actor: Actor, courseId: string): Promise<Gradebook> {
  await requireRole(actor, courseId, "staff");
  const [standings, members] = await Promise.all([loadStandings(courseId), findMembers(courseId, { role: "student" })]);
  const inTotals = await findAssignmentsInTotals(standings);
  const columns = [...standings.assignments.entries()].filter(([, { id }]) => inTotals.has(id));
  const assignments = columns.map(([, { id, name, title, suiteVersions }]) => ({
    id,
    name,
    title,
    maxScore: toPoints(suiteVersions[0].maxScore),
  }));
  const maxTotal = totalPoints(assignments.map(({ maxScore }) => maxScore));
  return {
    courseTitle: standings.course.title,
    assignments,
    unreleased: standings.assignments.filter(({ id }) => !inTotals.has(id)).map(({ id, title }) => ({ id, title })),
    maxTotal,
    dropped: members.filter(({ dropped }) => dropped),
    students: members
      .filter(({ dropped }) => !dropped)
      .map((student) => {
        const own = standings.of(student.id);
        const grades = columns.map(([index, assignment]) => gradeOf(own[index], assignment));
        return { ...student, grades, ...totalOf(grades, maxTotal) };
      }),
  };
}

export function gradeOf(standing: Standing<StoredAttempt>, { suiteVersions }: ListedAssignment): Grade {
  const { score, attempts, counted, override } = standing;
  return {
    score: toPointsOrNull(score),
    ungraded: attempts.filter((attempt) => attempt.score === null).length,
    daysLate: counted?.daysLate ?? 0,
    overridden: override !== null,
    outdated: override === null && counted !== null && counted.attempt.suiteVersionId !== suiteVersions[0].id,
  };
}

export function totalOf(grades: Grade[], maxTotal: number): { total: number; percent: number | null } {
  const total = totalPoints(grades.map(({ score }) => score ?? 0));
  return { total, percent: percentOf(total, maxTotal) };
}

/** The ids of those that are released, or in which students have grades: hiding one afterwards loses no grades. */
export async function findAssignmentsInTotals({ course, assignments }: CourseStandings): Promise<Set<string>> {
  const released = new Set(assignments.filter((assignment) => isReleased(assignment)).map(({ id }) => id));
  if (released.size === assignments.length) return released;
  const isStudent = { enrollments: { some: { courseId: course.id, role: "student" as const } } };
  const withdrawn = await database().assignment.findMany({
    where: {
      courseId: course.id,
      id: { notIn: [...released] },
      OR: [
        { submissions: { some: { user: isStudent } } },
        // An override that is set ahead of a release does not bring it forward.
        { overrides: { some: { user: isStudent } }, OR: [{ releaseAt: null }, { releaseAt: { lte: new Date() } }] },
      ],
    },
    select: { id: true },
  });
  // `assignments` may have been read just before a first version was published.
  const hasSuite = new Set(assignments.filter(({ suiteVersions }) => suiteVersions.length > 0).map(({ id }) => id));
  return new Set([...released, ...withdrawn.map(({ id }) => id).filter((id) => hasSuite.has(id))]);
}
