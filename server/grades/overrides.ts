import { z } from "zod";
import { toHundredths } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited, type Review } from "../audit/audited.ts";
import { requireMember } from "../courses/members.ts";
import { parseEdit, refuseStale } from "../edits.ts";
import { shortText } from "../input.ts";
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

/** What a caller expects of a grade that has no override. */
const NONE = { score: null, reason: null };
const LABELS = { score: "override's points", reason: "override's reason" };

export async function setOverride(
  actor: Actor,
  assignmentId: string,
  userId: string,
  input: unknown,
  review?: Review,
): Promise<OverrideView> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const { name, email, role } = await requireMember(assignment.courseId, userId);
  const edit = parseEdit(OVERRIDE, input);
  const after = edit.changes;
  if (role !== "student") throw new Refusal("invalid", `${name} is on the staff, and has no grades.`);
  if (assignment.suiteVersions.length === 0) {
    throw new Refusal("conflict", `${assignment.title} has no points yet. Publish its tests first.`);
  }
  return audited(
    actor,
    assignment.courseId,
    async (transaction, record) => {
      const before = await lockOverride(transaction, assignmentId, userId);
      refuseStale(edit, before ?? NONE, LABELS);
      const values = { score: toHundredths(after.score), reason: after.reason };
      await transaction.override.upsert({
        where: { assignmentId_userId: { assignmentId, userId } },
        create: { assignmentId, userId, ...values },
        update: values,
      });
      record({
        action: "override.set",
        summary: `Set the grade of ${name} (${email}) for ${assignment.title} to ${after.score}: ${after.reason}`,
        details: { assignmentId, userId, before, after },
      });
      return after;
    },
    review,
  );
}

export async function removeOverride(
  actor: Actor,
  assignmentId: string,
  userId: string,
  input: unknown,
  review?: Review,
): Promise<void> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const { name, email } = await requireMember(assignment.courseId, userId);
  const {
    changes: { reason },
    expected,
  } = parseEdit(z.strictObject({ reason: REASON }), input);
  await audited(
    actor,
    assignment.courseId,
    async (transaction, record) => {
      const before = await lockOverride(transaction, assignmentId, userId);
      refuseStale({ changes: {}, expected }, before ?? NONE, LABELS);
      if (!before) throw notFound("override");
      await transaction.override.delete({ where: { assignmentId_userId: { assignmentId, userId } } });
      record({
        action: "override.remove",
        summary: `Removed the override of ${before.score} for ${name} (${email}) in ${assignment.title}: ${reason}`,
        details: { assignmentId, userId, before, after: null, reason },
      });
    },
    review,
  );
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
