import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { findMembers, type Member } from "../courses/members.ts";
import { loadAssignmentStandings } from "../grades/assignment-standings.ts";
import type { ListedAssignment, StoredAttempt } from "../grades/load-standings.ts";
import type { Standing } from "../grades/standing.ts";
import { mapInTurns } from "../support/in-turns.ts";

export interface ClassWork {
  assignment: ListedAssignment;
  /** The enrolled students, by name. */
  members: Member[];
  /** In the order of `members`. */
  works: Standing<StoredAttempt>[];
}

/** Where each student stands in one assignment. For staff. */
export async function loadClassWork(actor: Actor, assignmentId: string): Promise<ClassWork> {
  const { id, courseId } = (await requireAssignment(actor, assignmentId, "staff")).assignment;
  const [{ assignment, of }, members] = await Promise.all([
    loadAssignmentStandings({ id, courseId }),
    findMembers(courseId, { role: "student", droppedAt: null }),
  ]);
  return { assignment, members, works: await mapInTurns(members, (member) => of(member.id)) };
}
