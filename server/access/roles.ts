import { notFound, Refusal } from "../refusal.ts";
import { database } from "../storage/database.ts";
import type { Role } from "../storage/generated/enums.ts";
import { checkedId } from "../storage/storable.ts";
import type { Actor } from "./actor.ts";

export type { Role };

/** The lowest role that may call an operation. */
export type Clearance = "member" | "staff" | "instructor";

export function isStaff(role: Role): boolean {
  return role === "instructor" || role === "ta";
}

/** Returns the actor's role if it meets `needs`. An outsider or a dropped member gets "There is no such `what`". */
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
