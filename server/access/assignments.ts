import { notFound } from "../refusal.ts";
import { database } from "../storage/database.ts";
import { Prisma, type Assignment, type Course, type SuiteVersion } from "../storage/generated/client.ts";
import { checkedId } from "../storage/storable.ts";
import { Terms, type Grant } from "../terms/terms.ts";
import type { Actor } from "./actor.ts";
import { readPartnerDays } from "./partners.ts";
import { checkClearance, isStaff, type Clearance, type Role } from "./roles.ts";

/** Selects the version that grades new submissions. */
export const LATEST_SUITE = {
  orderBy: { version: "desc" },
  take: 1,
  select: {
    id: true,
    version: true,
    languages: true,
    maxScore: true,
    visibleMaxScore: true,
    afterDeadlineMaxScore: true,
    afterReleaseMaxScore: true,
  },
} as const;

/** Holds fields that students may not see, so views copy from it and never return it. */
export interface AssignmentRow extends Assignment {
  course: Pick<Course, "title" | "timeZone" | "graceDays">;
  /** The latest, or empty before the first. */
  suiteVersions: Pick<SuiteVersion, keyof typeof LATEST_SUITE.select>[];
}

export interface AssignmentAccess {
  assignment: AssignmentRow;
  role: Role;
  /** The deadlines and limits that apply to the actor. */
  terms: Terms;
  /** Whether its course is. */
  archived: boolean;
}

type AccessRow = AssignmentRow & { role: Role; archived: boolean; extension: Grant | null };

const SUITE_COLUMNS = Prisma.raw(`"${Object.keys(LATEST_SUITE.select).join('", "')}"`);

export function isReleased(
  { listed, releaseAt, suiteVersions }: Pick<AssignmentRow, "listed" | "releaseAt" | "suiteVersions">,
  now = new Date(),
): boolean {
  return listed && suiteVersions.length > 0 && (releaseAt === null || releaseAt <= now);
}

/** A student gets "not found" for an assignment that is not released. */
export async function requireAssignment(
  actor: Actor,
  id: string,
  needs: Clearance,
  what = "assignment",
): Promise<AssignmentAccess> {
  // Nearly every request begins here, and Prisma would make five queries of it.
  const [row] = await database().$queryRaw<AccessRow[]>`
    SELECT a.*, e.role, c.archived,
      json_build_object('title', c.title, 'timeZone', c."timeZone", 'graceDays', c."graceDays") AS course,
      (SELECT to_json(x) FROM "Extension" x WHERE x."assignmentId" = a.id AND x."userId" = e."userId") AS extension,
      (SELECT coalesce(json_agg(v), '[]') FROM (
        SELECT ${SUITE_COLUMNS} FROM "SuiteVersion" WHERE "assignmentId" = a.id ORDER BY version DESC LIMIT 1
      ) v) AS "suiteVersions"
    FROM "Assignment" a JOIN "Course" c ON c.id = a."courseId" JOIN "Enrollment" e ON e."courseId" = a."courseId"
    WHERE a.id = ${checkedId(id, what)}::uuid AND e."userId" = ${actor.id}::uuid AND e."droppedAt" IS NULL`;
  if (!row) throw notFound(what);
  const { role, archived, extension, ...assignment } = row;
  if (!isStaff(role) && !isReleased(assignment)) throw notFound(what);
  checkClearance(role, needs);
  const partnerDays = isStaff(role) ? 0 : await readPartnerDays(assignment, actor.id);
  const terms = new Terms(assignment, assignment.course.timeZone, extension, partnerDays);
  return { assignment, role, archived, terms };
}

export interface AssignmentHeading {
  id: string;
  title: string;
  courseId: string;
  courseTitle: string;
  timeZone: string;
  role: Role;
  released: boolean;
  archived: boolean;
}

/** What the staff's pages for an assignment have in common. */
export async function readAssignmentHeading(actor: Actor, id: string): Promise<AssignmentHeading> {
  const { assignment, role, archived } = await requireAssignment(actor, id, "staff");
  const { title, courseId, course } = assignment;
  const released = isReleased(assignment);
  return { id, title, courseId, courseTitle: course.title, timeZone: course.timeZone, role, released, archived };
}
