import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited, type Review } from "../audit/audited.ts";
import { findMembers, requireMember, type Member } from "../courses/members.ts";
import { parseEdit, refuseStale } from "../edits.ts";
import { notFound, Refusal } from "../refusal.ts";
import { database } from "../storage/database.ts";
import { lockAssignment } from "../storage/row-locks.ts";
import { pageOf, type Page } from "../support/paging.ts";
import { Terms, type Allowance } from "../terms/terms.ts";
import { MAX_ATTEMPTS, MAX_DAYS } from "./deadline-settings.ts";

export interface ExtensionView extends Allowance {
  userId: string;
  name: string;
  email: string;
  /** This student's own. */
  dueAt: string | null;
  closesAt: string | null;
}

const allowanceSchema = z.strictObject({
  days: z.int().min(0).max(MAX_DAYS).default(0),
  extraAttempts: z.int().min(0).max(MAX_ATTEMPTS).default(0),
});

const ALLOWANCE = { days: true, extraAttempts: true } as const;
/** What a caller expects of a student who has no extension. */
const NONE: Allowance = { days: 0, extraAttempts: 0 };
const LABELS = { days: "days", extraAttempts: "extra attempts" };

export async function listExtensions(actor: Actor, assignmentId: string): Promise<ExtensionView[]> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const rows = await database().extension.findMany({ where: { assignmentId } });
  const byUser = new Map(rows.map((row) => [row.userId, row]));
  const members = await findMembers(assignment.courseId, { userIds: [...byUser.keys()] });
  return members.map(({ id, name, email }) => {
    const { days, extraAttempts } = byUser.get(id)!;
    const { dueAt, closesAt } = new Terms(assignment, assignment.course.timeZone, { days, extraAttempts });
    const times = { dueAt: dueAt && dueAt.toISOString(), closesAt: closesAt && closesAt.toISOString() };
    return { userId: id, name, email, days, extraAttempts, ...times };
  });
}

/** Takes the place of the student's earlier extension. It also applies to what they have submitted already. */
export async function setExtension(
  actor: Actor,
  assignmentId: string,
  userId: string,
  input: unknown,
  review?: Review,
): Promise<void> {
  const { courseId, title } = (await requireAssignment(actor, assignmentId, "staff")).assignment;
  const { name, email, role } = await requireMember(courseId, userId);
  if (role !== "student") throw new Refusal("invalid", `${name} is on the staff, to whom no deadline applies.`);
  const edit = parseEdit(allowanceSchema, input);
  const after = edit.changes;
  if (after.days + after.extraAttempts === 0)
    throw new Refusal("invalid", "Give some days or some extra attempts.", "days");
  const where = { assignmentId_userId: { assignmentId, userId } };
  await audited(
    actor,
    courseId,
    async (transaction, record) => {
      await lockAssignment(transaction, assignmentId);
      const before = await transaction.extension.findUnique({ where, select: ALLOWANCE });
      refuseStale(edit, before ?? NONE, LABELS);
      const grant = { ...after, ...(after.days > (before?.days ?? 0) && { grantedAt: new Date() }) };
      await transaction.extension.upsert({ where, create: { assignmentId, userId, ...grant }, update: grant });
      record({
        action: "extension.set",
        summary: `Gave ${name} (${email}) an extension on "${title}" (days: ${after.days}; extra attempts: ${after.extraAttempts}).`,
        details: { assignmentId, userId, before, after },
      });
    },
    review,
  );
}

export async function removeExtension(
  actor: Actor,
  assignmentId: string,
  userId: string,
  input: unknown = {},
  review?: Review,
): Promise<void> {
  const { courseId, title } = (await requireAssignment(actor, assignmentId, "staff")).assignment;
  const { name, email } = await requireMember(courseId, userId);
  const edit = parseEdit(z.object({}), input);
  const where = { assignmentId, userId };
  await audited(
    actor,
    courseId,
    async (transaction, record) => {
      await lockAssignment(transaction, assignmentId);
      const before = await transaction.extension.findFirst({ where, select: ALLOWANCE });
      refuseStale(edit, before ?? NONE, LABELS);
      if (!before) throw notFound("extension");
      await transaction.extension.deleteMany({ where });
      const summary = `Removed the extension of ${name} (${email}) on "${title}".`;
      record({ action: "extension.remove", summary, details: { assignmentId, userId, before, after: null } });
    },
    review,
  );
}

export type Candidate = Pick<Member, "id" | "name" | "email">;

export interface Candidates {
  courseId: string;
  members: Candidate[];
  page: Page;
}

/** The first page of the students who could be given one. */
export async function listExtensionCandidates(actor: Actor, assignmentId: string): Promise<Candidates> {
  const { courseId } = (await requireAssignment(actor, assignmentId, "staff")).assignment;
  const { rows, page } = pageOf(await findMembers(courseId, { role: "student", droppedAt: null }), 1);
  return { courseId, members: rows.map(({ id, name, email }) => ({ id, name, email })), page };
}
