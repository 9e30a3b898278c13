import type { Actor } from "../accounts/users.ts";
import { checkClearance, isStaff, requireRole, type Clearance, type Role } from "../courses/access.ts";
import { notFound } from "../refusal.ts";
import { database } from "../storage/database.ts";
import type { Prisma } from "../storage/generated/client.ts";
import { checkedId } from "../storage/storable.ts";
import { LATEST_SUITE } from "./suite-versions.ts";

const INCLUDE = { course: true, suiteVersions: LATEST_SUITE } as const;

/** A database row: copy from it what the caller may see. `suiteVersions` is the latest, or empty before the first. */
export type AssignmentRow = Prisma.AssignmentGetPayload<{ include: typeof INCLUDE }>;

export function isReleased(
  { listed, releaseAt, suiteVersions }: Pick<AssignmentRow, "listed" | "releaseAt" | "suiteVersions">,
  now = new Date(),
): boolean {
  return listed && suiteVersions.length > 0 && (releaseAt === null || releaseAt <= now);
}

/** To a student, an assignment that is not released does not exist. */
export async function requireAssignment(
  actor: Actor,
  id: string,
  needs: Clearance,
  what = "assignment",
): Promise<{ assignment: AssignmentRow; role: Role }> {
  const assignment = await database().assignment.findUnique({ where: { id: checkedId(id, what) }, include: INCLUDE });
  if (!assignment) throw notFound(what);
  const role = await requireRole(actor, assignment.courseId, "member", what);
  if (!isStaff(role) && !isReleased(assignment)) throw notFound(what);
  checkClearance(role, needs);
  return { assignment, role };
}

export interface AssignmentHeading {
  id: string;
  title: string;
  courseId: string;
  courseTitle: string;
  timeZone: string;
  role: Role;
  released: boolean;
}

/** What the staff's pages for an assignment have in common. */
export async function readAssignmentHeading(actor: Actor, id: string): Promise<AssignmentHeading> {
  const { assignment, role } = await requireAssignment(actor, id, "staff");
  const { title, courseId, course } = assignment;
  const released = isReleased(assignment);
  return { id, title, courseId, courseTitle: course.title, timeZone: course.timeZone, role, released };
}
