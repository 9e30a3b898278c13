import type { Actor } from "../accounts/users.ts";
import { notFound, Refusal } from "../refusal.ts";
import { database } from "../storage/database.ts";
import type { Role } from "../storage/generated/enums.ts";
import { checkedId } from "../storage/storable.ts";

export type { Role };

export function isStaff(role: Role): boolean {
  return role === "instructor" || role === "ta";
}

/** To an outsider, `what` they asked for does not exist. */
export async function requireRole(actor: Actor, courseId: string, what: string): Promise<Role> {
  const enrollment = await database().enrollment.findUnique({
    where: { courseId_userId: { courseId: checkedId(courseId, what), userId: actor.id } },
  });
  if (!enrollment) throw notFound(what);
  return enrollment.role;
}

export async function requireStaff(actor: Actor, courseId: string): Promise<void> {
  const role = await requireRole(actor, courseId, "course");
  if (!isStaff(role)) throw new Refusal("forbidden", "Only the course's staff may do this.");
}
