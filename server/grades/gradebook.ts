import type { Actor } from "../accounts/users.ts";
import { LATEST_SUITE } from "../assignments/suite-versions.ts";
import { requireRole } from "../courses/access.ts";
import { findMembers, type Member } from "../courses/members.ts";
import { database } from "../storage/database.ts";
import { toPoints, totalPoints } from "./scores.ts";

export interface Grade {
  /** Of the best graded submission, hidden tests included. */
  score: number | null;
  /** Submissions that have no score, because they are still to be graded or grading failed. */
  ungraded: number;
}

export interface Gradebook {
  courseTitle: string;
  assignments: { id: string; name: string; title: string; maxScore: number }[];
  maxTotal: number;
  /** `grades` is in the order of `assignments`. */
  students: (Member & { grades: Grade[]; total: number })[];
}

export async function readGradebook(actor: Actor, courseId: string): Promise<Gradebook> {
  await requireRole(actor, courseId, "staff");
  const [course, students, gradeOf] = await Promise.all([
    database().course.findUniqueOrThrow({
      where: { id: courseId },
      include: {
        assignments: {
          orderBy: { position: "asc" },
          select: { id: true, name: true, title: true, suiteVersions: LATEST_SUITE },
        },
      },
    }),
    findMembers(courseId, { role: "student", droppedAt: null }),
    readGrades(courseId),
  ]);
  const assignments = course.assignments.map(({ id, name, title, suiteVersions: [suite] }) => ({
    id,
    name,
    title,
    maxScore: toPoints(suite.maxScore),
  }));
  return {
    courseTitle: course.title,
    assignments,
    maxTotal: totalPoints(assignments.map(({ maxScore }) => maxScore)),
    students: students.map((student) => {
      const grades = course.assignments.map((assignment) => gradeOf(student.id, assignment.id));
      return { ...student, grades, total: totalPoints(grades.map(({ score }) => score ?? 0)) };
    }),
  };
}

async function readGrades(courseId: string): Promise<(userId: string, assignmentId: string) => Grade> {
  const rows = await database().$queryRaw<
    { userId: string; assignmentId: string; best: number | null; ungraded: number }[]
  >`
    SELECT s."userId", s."assignmentId", max(r.score) AS best, (count(*) - count(r.score))::int AS ungraded
    FROM "Assignment" a
    JOIN "Submission" s ON s."assignmentId" = a.id
    JOIN "Result" r ON r."submissionId" = s.id AND r.counts
    WHERE a."courseId" = ${courseId}::uuid
    GROUP BY s."userId", s."assignmentId"`;
  const byCell = new Map(rows.map((row) => [row.userId + row.assignmentId, row]));
  return (userId, assignmentId) => {
    const { best = null, ungraded = 0 } = byCell.get(userId + assignmentId) ?? {};
    return { score: best === null ? null : toPoints(best), ungraded };
  };
}
