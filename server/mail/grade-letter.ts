import { ACTOR_FIELDS } from "../access/actor.ts";
import { isReleased, LATEST_SUITE, requireAssignment } from "../access/assignments.ts";
import { ownedBy } from "../access/credits.ts";
import { siteUrl } from "../settings.ts";
import { database } from "../storage/database.ts";
import type { Mail } from "../storage/generated/client.ts";
import type { Decision } from "./letter.ts";

const MINUTE = 60_000;
/** An extension or a team can change without the outbox being told. */
const LOOK_AGAIN = 60 * MINUTE;

/** It waits until the student can see their grade, and never holds the grade. */
export async function gradeLetter({ userId, assignmentId, courseId }: Mail): Promise<Decision> {
  if (!userId || !assignmentId || !courseId) return null;
  const student = await database().user.findUnique({
    where: { id: userId, enrollments: { some: { courseId, role: "student", droppedAt: null } } },
    select: ACTOR_FIELDS,
  });
  const assignment = await database().assignment.findUnique({
    where: { id: assignmentId, gradesReleased: true },
    select: { listed: true, releaseAt: true, suiteVersions: LATEST_SUITE },
  });
  if (!student || !assignment) return null;
  if (!isReleased(assignment)) return waitFor(assignment.releaseAt?.getTime());

  const { terms, assignment: shown } = await requireAssignment(student, assignmentId, "member");
  // Work is taken until the end of the deadline's minute.
  if (terms.sight(Date.now()) !== "after-release") return waitFor((terms.closesAt?.getTime() ?? 0) + MINUTE);
  const hasGrade =
    (await database().submission.findFirst({ where: { assignmentId, ...ownedBy(userId) }, select: { id: true } })) ??
    (await database().override.findFirst({ where: { assignmentId, userId }, select: { userId: true } }));
  if (!hasGrade) return null;
  return {
    subject: `Grades are released: ${shown.title}`,
    paragraphs: () => [
      `The grades of "${shown.title}" in "${shown.course.title}" are released. Sign in to see yours:`,
      `${siteUrl()}/assignments/${assignmentId}`,
    ],
  };
}

function waitFor(time = 0): Decision {
  const now = Date.now();
  return { notBefore: new Date(Math.min(time > now ? time : Infinity, now + LOOK_AGAIN)) };
}
