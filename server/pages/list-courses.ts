import type { Actor } from "../access/actor.ts";
import { isStaff, type Role } from "../access/roles.ts";
import { loadOwnWork, type Progress } from "../grades/own-work.ts";
import { database } from "../storage/database.ts";

export interface AssignmentSummary extends Progress {
  id: string;
  name: string;
  title: string;
  topic: string | null;
  hasDraft: boolean;
}

export interface CourseSummary {
  id: string;
  title: string;
  timeZone: string;
  role: Role;
  isStaff: boolean;
  archived: boolean;
  graceDays: number;
  /** By the tests shown. */
  graceDaysLeft: number;
  /** Those of them that results which the actor cannot see may have spent. */
  graceDaysHeld: number;
  /** In the course's order. */
  assignments: AssignmentSummary[];
}

/** The actor's courses, with their own standing in each assignment. */
export async function listCourses(actor: Actor): Promise<CourseSummary[]> {
  const enrollments = await database().enrollment.findMany({
    where: { userId: actor.id, droppedAt: null },
    orderBy: { course: { createdAt: "desc" } },
    include: { course: true },
  });
  const drafts = await database().solutionDraft.findMany({
    where: { userId: actor.id },
    select: { assignmentId: true },
  });
  return Promise.all(
    enrollments.map(async ({ role, course: { id, title, timeZone, archived, graceDays } }) => {
      const { works, ...grace } = await loadOwnWork(actor, id, role);
      const assignments = works.map(({ assignment, progress }) => ({
        id: assignment.id,
        name: assignment.name,
        title: assignment.title,
        topic: assignment.topic,
        hasDraft: drafts.some(({ assignmentId }) => assignmentId === assignment.id),
        ...progress,
      }));
      return { id, title, timeZone, role, isStaff: isStaff(role), archived, graceDays, ...grace, assignments };
    }),
  );
}
