import { z } from "zod";
import { toHundredths } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited } from "../audit/audited.ts";
import { requireMember } from "../courses/members.ts";
import { parseInput, shortText } from "../input.ts";
import { notFound, Refusal } from "../refusal.ts";
import { toPoints } from "../scores/scores.ts";
import type { Transaction } from "../storage/database.ts";
import { lockAssignment } from "../storage/row-locks.ts";

/** The score is in points. */
export interface OverrideView {
  score: number;
  reason: string;
}

const REASON = shortText(1000);

// A score may pass the assignment's maximum, for extra credit.
const OVERRIDE = z.strictObject({
  score: z
    .number("Give a number of points")
    .min(0, "It must not be negative")
    .max(100_000, "Use at most 100,000 points")
    .refine((points) => toPoints(toHundredths(points)) === points, "Use at most two decimals"),
  reason: REASON,
});

export async function setOverride(
  actor: Actor,
  assignmentId: string,
  userId: string,
  input: unknown,
): Promise<OverrideView> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const { name, role } = await requireMember(assignment.courseId, userId);
  const after = parseInput(OVERRIDE, input);
  if (role !== "student") throw new Refusal("invalid", `${name} is on the staff, and has no grades.`);
  if (assignment.suiteVersions.length === 0) {
    throw new Refusal("conflict", `${assignment.title} has no points yet. Publish its tests first.`);
  }
  return audited(actor, assignment.courseId, async (transaction, record) => {
    const before = await lockOverride(transaction, assignmentId, userId);
    const values = { score: toHundredths(after.score), reason: after.reason };
    await transaction.override.upsert({
      where: { assignmentId_userId: { assignmentId, userId } },
      create: { assignmentId, userId, ...values },
      update: values,
    });
    record({
      action: "override.set",
      summary: `Set the grade of ${name} for ${assignment.title} to ${after.score}: ${after.reason}`,
      details: { assignmentId, userId, before, after },
    });
    return after;
  });
}

export async function removeOverride(
  actor: Actor,
  assignmentId: string,
  userId: string,
  input: unknown,
): Promise<void> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const { name } = await requireMember(assignment.courseId, userId);
  const { reason } = parseInput(z.strictObject({ reason: REASON }), input);
  await audited(actor, assignment.courseId, async (transaction, record) => {
    const before = await lockOverride(transaction, assignmentId, userId);
    if (!before) throw notFound("override");
    await transaction.override.delete({ where: { assignmentId_userId: { assignmentId, userId } } });
    record({
      action: "override.remove",
      summary: `Removed the override of ${before.score} for ${name} in ${assignment.title}: ${reason}`,
      details: { assignmentId, userId, before, after: null, reason },
    });
  });
}

/** Locks the assignment, which exists when the override does not, so that each audit row's "before" is true. */
async function lockOverride(
  transaction: Transaction,
  assignmentId: string,
  userId: string,
): Promise<OverrideView | null> {
  await lockAssignment(transaction, assignmentId);
  const row = await transaction.override.findUnique({ where: { assignmentId_userId: { assignmentId, userId } } });
  return row && { score: toPoints(row.score), reason: row.reason };
}
