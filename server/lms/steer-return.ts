// What staff can do about the grades that go to the LMS. Each change's audit entry starts a comparison.
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { requireRole } from "../access/roles.ts";
import { audited } from "../audit/audited.ts";
import { requireMember } from "../courses/members.ts";
import { parseInput } from "../input.ts";
import { notFound } from "../refusal.ts";
import { requireLink } from "./link.ts";

const SETTINGS = z.strictObject({ includesHidden: z.boolean() });
const SELECTION = z.strictObject({ assignmentId: z.string().optional(), userId: z.string().optional() });

export async function setReturnSettings(actor: Actor, courseId: string, input: unknown): Promise<void> {
  await requireRole(actor, courseId, "instructor");
  const settings = parseInput(SETTINGS, input);
  const { id: contextId } = await requireLink(courseId);
  await audited(actor, courseId, async (transaction, record) => {
    await transaction.gradeReturn.createMany({ data: { contextId }, skipDuplicates: true });
    const where = { contextId, includesHidden: !settings.includesHidden };
    if ((await transaction.gradeReturn.updateMany({ where, data: settings })).count === 0) return;
    const summary = `${settings.includesHidden ? "Began" : "Stopped"} sending the LMS grades that include hidden tests.`;
    record({ action: "lms.hidden-tests", summary, details: settings });
  });
}

/**
 * Ends any back-off, and tries what has failed. With an assignment, its grades also go if the LMS has had them before,
 * which undoes changes that were made there.
 */
export async function sendAgain(actor: Actor, courseId: string, input: unknown): Promise<void> {
  await requireRole(actor, courseId, "staff");
  const { assignmentId, userId } = parseInput(SELECTION, input);
  const assignment =
    assignmentId === undefined ? null : (await requireAssignment(actor, assignmentId, "staff")).assignment;
  if (assignment && assignment.courseId !== courseId) throw notFound("assignment");
  const student = userId === undefined ? null : await requireMember(courseId, userId);
  const { id: contextId } = await requireLink(courseId);
  await audited(actor, courseId, async (transaction, record) => {
    await transaction.gradeReturn.updateMany({ where: { contextId }, data: { failures: 0, retryAt: null } });
    const where = { column: { contextId, assignmentId }, userId };
    const data = { tries: 0, fault: null, nextTryAt: new Date(0) };
    await transaction.lmsGrade.updateMany({ where: { ...where, fault: { not: null } }, data });
    if (assignment) {
      await transaction.lmsGrade.updateMany({
        where: { ...where, sentAt: { not: null } },
        data: { ...data, unsure: true },
      });
    }
    const what = assignment ? `the grades for ${assignment.title}` : "the grades that it lacks";
    record({
      action: "lms.send-again",
      summary: `Asked to send the LMS ${what}${student ? `, for ${student.name}` : ""}.`,
    });
  });
}
