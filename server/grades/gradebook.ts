import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { findMembers, type Member } from "../courses/members.ts";
import { maxScoreOf, toPoints, toPointsOrNull, totalPoints } from "../scores/scores.ts";
import { mapInTurns } from "../support/in-turns.ts";
import { inCourseLine } from "./course-line.ts";
import { loadStandings, type ListedAssignment, type StoredAttempt } from "./load-standings.ts";
import type { ReckonedMarks, Standing } from "./standing.ts";
import { courseTotalOf, findWorkedOn, isInEveryTotal, joinsByOverride, type CourseTotal } from "./totals.ts";

/** `ReckonedMarks` in points. */
export type GradeMarks = Omit<ReckonedMarks, "graceDays">;

export interface Grade {
  /** The override, or else the counting submission's score and the marks, after any penalty. Hidden tests are included. */
  score: number | null;
  /** Submissions that have no score, because they are still to be graded or grading failed. */
  ungraded: number;
  /** Of the counting submission. */
  daysLate: number;
  overridden: boolean;
  /** The score comes from an earlier version of the tests than the latest. */
  outdated: boolean;
  /** Only where there is a rubric, and work to mark. `score` has `points` less `penalty`, unless it is overridden. */
  marks?: GradeMarks;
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

export function readGradebook(actor: Actor, courseId: string): Promise<Gradebook> {
  return withGradebook(actor, courseId, async (gradebook) => gradebook);
}

/** The next request for the whole gradebook waits until `work` is done with this one. */
export async function withGradebook<T>(
  actor: Actor,
  courseId: string,
  work: (gradebook: Gradebook) => Promise<T>,
): Promise<T> {
  await requireRole(actor, courseId, "staff");
  return inCourseLine("all grades", courseId, async () => {
    const members = await findMembers(courseId, { role: "student" });
    const { students, ...outline } = await gradeStudents(
      courseId,
      members.filter(({ dropped }) => !dropped),
    );
    return work({ ...outline, dropped: members.filter(({ dropped }) => dropped), students });
  });
}

/**
 * The gradebook of just these students. `overridden` names the assignments in which others have an override, which may
 * earn one a column. The caller checks access.
 */
export async function gradeStudents(
  courseId: string,
  students: Member[],
  overridden = new Set<string>(),
): Promise<Omit<Gradebook, "dropped">> {
  const [{ course, assignments: all, of }, workedOn] = await Promise.all([
    loadStandings(courseId, { userIds: students.map(({ id }) => id), scoresOnly: true }),
    findWorkedOn(courseId),
  ]);
  const now = new Date();
  const rows = await mapInTurns(students, (student) => {
    const own = of(student.id);
    const grades = own.map((standing, index) => gradeOf(standing, all[index]));
    return { ...student, grades, ...courseTotalOf(all, own, workedOn, now) };
  });
  const hasColumn = all.map(
    (assignment, index) =>
      isInEveryTotal(assignment, workedOn, now) ||
      (joinsByOverride(assignment, now) &&
        (overridden.has(assignment.id) || rows.some(({ grades }) => grades[index].overridden))),
  );
  const assignments = all
    .filter((_, index) => hasColumn[index])
    .map((assignment) => ({
      id: assignment.id,
      name: assignment.name,
      title: assignment.title,
      maxScore: toPoints(maxScoreOf(assignment)),
      inEveryTotal: isInEveryTotal(assignment, workedOn, now),
    }));
  return {
    courseTitle: course.title,
    assignments,
    unreleased: all.filter((_, index) => !hasColumn[index]).map(({ id, title }) => ({ id, title })),
    maxTotal: totalPoints(assignments.filter(({ inEveryTotal }) => inEveryTotal).map(({ maxScore }) => maxScore)),
    students: await mapInTurns(rows, (row) => ({ ...row, grades: row.grades.filter((_, index) => hasColumn[index]) })),
  };
}

export function gradeOf(standing: Standing<StoredAttempt>, { suiteVersions }: ListedAssignment): Grade {
  const { score, attempts, counted, override, marks } = standing;
  return {
    score: toPointsOrNull(score),
    ungraded: attempts.filter((attempt) => attempt.score === null).length,
    daysLate: counted?.daysLate ?? 0,
    overridden: override !== null,
    outdated: override === null && counted !== null && counted.attempt.suiteVersionId !== suiteVersions[0].id,
    ...(marks && { marks: marksInPoints(marks) }),
  };
}

function marksInPoints({ points, penalty, unmarked, isForOther }: ReckonedMarks): GradeMarks {
  return { points: toPoints(points), penalty: toPoints(penalty), unmarked: toPoints(unmarked), isForOther };
}
