import { createHash } from "node:crypto";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { audited } from "../audit/audited.ts";
import { findMembers } from "../courses/members.ts";
import { shortText } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { flag, parseOptions } from "../spreadsheets/options.ts";
import { database, type Transaction } from "../storage/database.ts";
import { lockCourse } from "../storage/row-locks.ts";
import type { RosterFormat } from "./header.ts";
import { planImport, type Plan } from "./plan-import.ts";
import { readUpload } from "./read-upload.ts";

export interface RosterImport extends Plan {
  applied: boolean;
  format: RosterFormat;
  /** Null for a workbook. */
  encoding: string | null;
  /** Null for a text file. */
  sheet: string | null;
  /** Stands for the changes. Sent back as `expect`, it has these applied or none. */
  fingerprint: string;
}

const OPTIONS = z.strictObject({
  dryRun: flag,
  keepMissing: flag,
  encoding: shortText(40).optional(),
  expect: shortText().optional(),
});

export async function importRoster(
  actor: Actor,
  courseId: string,
  bytes: Buffer,
  query: unknown,
): Promise<RosterImport> {
  await requireRole(actor, courseId, "instructor");
  const { dryRun, keepMissing, encoding, expect } = parseOptions(OPTIONS, query);
  const file = await readUpload(bytes, encoding);

  async function preview(transaction: Transaction): Promise<RosterImport> {
    const { emailDomain } = await transaction.course.findUniqueOrThrow({ where: { id: courseId } });
    const plan = planImport(file, await findMembers(courseId, {}, transaction), emailDomain, keepMissing);
    const fingerprint = createHash("sha256").update(JSON.stringify(plan)).digest("hex");
    const source = { format: file.header.format, encoding: file.dialect?.encoding ?? null, sheet: file.sheet };
    return { ...plan, ...source, fingerprint, applied: false };
  }

  if (dryRun) return preview(database());
  return audited(actor, courseId, async (transaction, record) => {
    // Imports take turns, and nobody becomes staff between the plan and its application.
    await lockCourse(transaction, courseId);
    await transaction.$executeRaw`SELECT FROM "Enrollment" WHERE "courseId" = ${courseId}::uuid FOR NO KEY UPDATE`;
    const plan = await preview(transaction);
    if (expect !== undefined && expect !== plan.fingerprint) {
      throw new Refusal("conflict", "The roster has changed since the preview, so nothing was applied. Preview again.");
    }
    const { added, changed, restored, dropped } = plan;
    const counts = Object.entries({ added, changed, restored, dropped }).filter(([, list]) => list.length > 0);
    if (counts.length > 0) {
      await addStudents(transaction, courseId, plan);
      await updateStudents(transaction, courseId, plan);
      const summary = `Imported a roster: ${counts.map(([what, { length }]) => `${length} ${what}`).join(", ")}.`;
      record({ action: "roster.import", summary, details: Object.fromEntries(counts) });
    }
    return { ...plan, applied: true };
  });
}

async function addStudents(transaction: Transaction, courseId: string, { added }: Plan): Promise<void> {
  // In one order, so that two courses which add the same people at once cannot deadlock.
  const accounts = added.map(({ email, name }) => ({ email, name })).sort((a, b) => (a.email < b.email ? -1 : 1));
  await transaction.user.createMany({ data: accounts, skipDuplicates: true });
  await transaction.$executeRaw`
    INSERT INTO "Enrollment" ("courseId", "userId", role, name, "studentId", section, login)
    SELECT ${courseId}::uuid, u.id, 'student', s.name, s."studentId", s.section, s.login
    FROM json_to_recordset(${JSON.stringify(added)}::json)
      AS s(email text, name text, "studentId" text, section text, login text)
    JOIN "User" u USING (email)
    ON CONFLICT DO NOTHING`;
}

async function updateStudents(transaction: Transaction, courseId: string, plan: Plan): Promise<void> {
  const updates = [...plan.changed, ...plan.restored].map(({ id, before, after }) => ({
    ...after,
    id,
    name: after.name === before.name ? null : after.name,
  }));
  await transaction.$executeRaw`
    UPDATE "Enrollment" e
    SET name = coalesce(s.name, e.name), "studentId" = s."studentId", section = s.section, login = s.login,
      "droppedAt" = NULL
    FROM json_to_recordset(${JSON.stringify(updates)}::json)
      AS s(id uuid, name text, "studentId" text, section text, login text)
    WHERE e."courseId" = ${courseId}::uuid AND e."userId" = s.id`;
  await transaction.enrollment.updateMany({
    where: { courseId, userId: { in: plan.dropped.map(({ id }) => id) } },
    data: { droppedAt: new Date() },
  });
}
