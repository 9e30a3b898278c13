import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { findMembers, type Member } from "../courses/members.ts";
import { toPoints, toPointsOrNull, totalPoints } from "../scores/scores.ts";
import { loadStandings, type ListedAssignment, type StoredAttempt } from "./load-standings.ts";
import type { Standing } from "./standing.ts";
import { courseTotalOf, findWorkedOn, isInEveryTotal, isInTotal, type CourseTotal } from "./totals.ts";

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
  /** One that is not `inEveryTotal` is hidden from students, and counts only for those who have an override in it. */
  assignments: { id: string; name: string; title: string; maxScore: number; inEveryTotal: boolean }[];
  /** The assignments that are in neither the columns nor the totals, as students have not had them. */
  unreleased: { id: string; title: string }[];
  /** Of the assignments that are in every total. Each student has their own as well. */
  maxTotal: number;
  /** `grades` is in the order of `assignments`. */
  students: (Member & CourseTotal & { grades: Grade[] })[];
  /** They have no row, and keep their history. */
  dropped: Member[];
}

export async function readGradebook(actor: Actor, courseId: string): Promise<Gradebook> {
  await requireRole(actor, courseId, "staff");
  const [{ course, assignments: all, of }, members, workedOn] = await Promise.all([
    loadStandings(courseId),
    findMembers(courseId, { role: "student" }),
    findWorkedOn(courseId),
  ]);
  const rows = members.filter(({ dropped }) => !dropped).map((student) => ({ student, own: of(student.id) }));
  const hasColumn = all.map(
    (assignment, index) =>
      isInEveryTotal(assignment, workedOn) || rows.some(({ own }) => isInTotal(assignment, own[index], workedOn)),
  );
  const columns = [...all.entries()].filter(([index]) => hasColumn[index]);
  const assignments = columns.map(([, assignment]) => ({
    id: assignment.id,
    name: assignment.name,
    title: assignment.title,
    maxScore: toPoints(assignment.suiteVersions[0].maxScore),
    inEveryTotal: isInEveryTotal(assignment, workedOn),
  }));
  return {
    courseTitle: course.title,
    assignments,
    unreleased: all.filter((_, index) => !hasColumn[index]).map(({ id, title }) => ({ id, title })),
    maxTotal: totalPoints(assignments.filter(({ inEveryTotal }) => inEveryTotal).map(({ maxScore }) => maxScore)),
    dropped: members.filter(({ dropped }) => dropped),
    students: rows.map(({ student, own }) => ({
      ...student,
      grades: columns.map(([index, assignment]) => gradeOf(own[index], assignment)),
      ...courseTotalOf(all, own, workedOn),
    })),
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
