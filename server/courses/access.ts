import type { Actor } from "../accounts/users.ts";
import { notFound, Refusal } from "../refusal.ts";
import { database } from "../storage/database.ts";
import type { Role } from "../storage/generated/enums.ts";
import { checkedId } from "../storage/storable.ts";

export type { Role };

/** The least that an operation asks of whoever calls it. */
export type Clearance = "member" | "staff" | "instructor";

export function isStaff(role: Role): boolean {
  return role === "instructor" || role === "ta";
}

/** The actor's role, if it is enough. To an outsider or a dropped member, `what` they asked for does not exist. */
export async function requireRole(actor: Actor, courseId: string, needs: Clearance, what = "course"): Promise<Role> {
  const enrollment = await database().enrollment.findUnique({
    where: { courseId_userId: { courseId: checkedId(courseId, what), userId: actor.id }, droppedAt: null },
    select: { role: true },
  });
  if (!enrollment) throw notFound(what);
  checkClearance(enrollment.role, needs);
  return enrollment.role;
}

export function checkClearance(role: Role, needs: Clearance): void {
  if (needs !== "member" && !isStaff(role)) throw new Refusal("forbidden", "Only the course's staff may do this.");
  if (needs === "instructor" && role !== "instructor") {
    throw new Refusal("forbidden", "Only the course's instructors may do this.");
  }
}
