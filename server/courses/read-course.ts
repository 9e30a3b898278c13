import type { Actor } from "../access/actor.ts";
import { requireRole, type Clearance, type Role } from "../access/roles.ts";
import { database } from "../storage/database.ts";

export interface CourseView {
  id: string;
  title: string;
  emailDomain: string | null;
  timeZone: string;
  graceDays: number;
  archived: boolean;
  /** The actor's. */
  role: Role;
}

export async function readCourse(actor: Actor, id: string, needs: Clearance = "member"): Promise<CourseView> {
  const role = await requireRole(actor, id, needs);
  const course = await database().course.findUniqueOrThrow({
    where: { id },
    select: { id: true, title: true, emailDomain: true, timeZone: true, graceDays: true, archived: true },
  });
  return { ...course, role };
}
