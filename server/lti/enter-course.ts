import type { Actor } from "../access/actor.ts";
import { isReleased, LATEST_SUITE } from "../access/assignments.ts";
import { isStaff, type Role } from "../access/roles.ts";
import { describePerson } from "../accounts/users.ts";
import { audited } from "../audit/audited.ts";
import { Refusal } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { LtiContext } from "../storage/generated/client.ts";
import { lockCourse } from "../storage/row-locks.ts";
import { refreshContext } from "./course-links.ts";
import { findLikelyAccountIds } from "./identities.ts";
import type { Launch } from "./launches.ts";

/** Returns the path to go to, or null if the link leads to no assignment that the user may see. */
export async function enterCourse(user: Actor, launch: Launch, context: LtiContext): Promise<string | null> {
  const { courseId } = context;
  const role = (await findRole(database(), user, courseId)) ?? (await enrol(user, launch, courseId));
  await refreshContext(context, launch);
  if (launch.role === "learner") await noteMember(user, launch, context);
  const { resourceLink } = launch;
  if (!resourceLink?.assignmentName) return isStaff(role) ? `/courses/${courseId}` : "/";

  // By name, so that the links in a copy of the platform's course lead into the copy of ours.
  const assignment = await database().assignment.findUnique({
    where: { courseId_name: { courseId, name: resourceLink.assignmentName } },
    select: { id: true, listed: true, releaseAt: true, suiteVersions: LATEST_SUITE },
  });
  if (!assignment) return null;
  const key = { contextId: context.id, externalId: resourceLink.externalId };
  const target = { assignmentId: assignment.id, lineItemUrl: resourceLink.lineItemUrl };
  await database().ltiResourceLink.upsert({
    where: { contextId_externalId: key },
    create: { ...key, ...target },
    update: target,
  });
  return isStaff(role) || isReleased(assignment) ? `/assignments/${assignment.id}` : null;
}

const dropped = (): Refusal =>
  new Refusal("forbidden", "You were dropped from this course in Interleave. Its instructor can restore you.");

async function findRole(transaction: Transaction, { id: userId }: Actor, courseId: string): Promise<Role | undefined> {
  const enrollment = await transaction.enrollment.findUnique({ where: { courseId_userId: { courseId, userId } } });
  if (enrollment?.droppedAt) throw dropped();
  return enrollment?.role;
}

async function enrol(user: Actor, launch: Launch, courseId: string): Promise<Role> {
  if (launch.role !== "learner") {
    throw new Refusal(
      "forbidden",
      `Only students join a course by opening it from the LMS. Ask its instructor in Interleave to add ${user.email}.`,
    );
  }
  return audited(user, courseId, async (transaction, record) => {
    await lockCourse(transaction, courseId);
    const role = await findRole(transaction, user, courseId);
    if (role) return role;
    // A second account must bring neither a dropped student back, nor anyone a second set of attempts.
    const [other] = await transaction.enrollment.findMany({
      where: { courseId, userId: { in: await findLikelyAccountIds(launch, transaction) } },
    });
    if (other?.droppedAt) throw dropped();
    if (other) throw inCourseAlready(user);
    const name = launch.name === user.name ? null : launch.name;
    await transaction.enrollment.create({ data: { courseId, userId: user.id, role: "student", name } });
    const who = describePerson({ name: launch.name, email: user.email });
    record({ action: "member.add", summary: `${who} joined as a student from ${launch.platform.name}.` });
    return "student";
  });
}

export function inCourseAlready({ email }: Actor): Refusal {
  return new Refusal(
    "conflict",
    `The course has you under another account than ${email}. Sign in to that one, or ask your instructor.`,
  );
}

async function noteMember({ id: userId }: Actor, { subject }: Launch, { id: contextId }: LtiContext): Promise<void> {
  const data = { contextId, subject, userId };
  const { ltiMember } = database();
  if ((await ltiMember.count({ where: data })) > 0) return;
  await database().$transaction([
    ltiMember.deleteMany({ where: { contextId, OR: [{ subject }, { userId }] } }),
    ltiMember.createMany({ data, skipDuplicates: true }),
  ]);
}
