import type { Actor } from "../accounts/users.ts";
import { LATEST_SUITE } from "../assignments/suite-versions.ts";
import { bestScore, maxScoreFor, scoreFor } from "../grades/scores.ts";
import { database } from "../storage/database.ts";
import { isStaff, type Role } from "./access.ts";

export interface AssignmentSummary {
  id: string;
  title: string;
  submissionCount: number;
  bestScore: number | null;
  maxScore: number;
}

export interface CourseSummary {
  id: string;
  title: string;
  role: Role;
  isStaff: boolean;
  assignments: AssignmentSummary[];
}

/** The actor's courses, with their own standing in each assignment. */
export async function listCourses(actor: Actor): Promise<CourseSummary[]> {
  const ownSubmissions = {
    where: { userId: actor.id },
    select: { results: { where: { counts: true }, select: { score: true, visibleScore: true } } },
  } as const;
  const enrollments = await database().enrollment.findMany({
    where: { userId: actor.id },
    orderBy: { course: { createdAt: "desc" } },
    include: {
      course: {
        include: {
          assignments: {
            orderBy: { position: "asc" },
            select: { id: true, title: true, suiteVersions: LATEST_SUITE, submissions: ownSubmissions },
          },
        },
      },
    },
  });
  return enrollments.map(({ role, course }) => ({
    id: course.id,
    title: course.title,
    role,
    isStaff: isStaff(role),
    assignments: course.assignments.map(({ id, title, suiteVersions: [suite], submissions }) => ({
      id,
      title,
      submissionCount: submissions.length,
      bestScore: bestScore(submissions.map(({ results: [result] }) => scoreFor(role, result))),
      maxScore: maxScoreFor(role, suite),
    })),
  }));
}
