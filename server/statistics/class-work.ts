import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { findMembers, type Member } from "../courses/members.ts";
import { loadStandings, type ListedAssignment, type StoredAttempt } from "../grades/load-standings.ts";
import type { Standing } from "../grades/standing.ts";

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
  const [{ assignments, of }, members] = await Promise.all([
    loadStandings(courseId),
    findMembers(courseId, { role: "student", droppedAt: null }),
  ]);
  const column = assignments.findIndex((listed) => listed.id === id);
  return { assignment: assignments[column], members, works: members.map((member) => of(member.id)[column]) };
}
