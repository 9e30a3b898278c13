import { Refusal } from "../refusal.ts";
import type { Transaction } from "../storage/database.ts";
import { lockCourse } from "../storage/row-locks.ts";
import type { Plan } from "./plan-import.ts";

/** Imports take turns, and nobody becomes staff between a plan and its application. */
export async function lockRoster(transaction: Transaction, courseId: string): Promise<void> {
  await lockCourse(transaction, courseId);
  await transaction.$executeRaw`SELECT FROM "Enrollment" WHERE "courseId" = ${courseId}::uuid FOR NO KEY UPDATE`;
}

export function refuseOtherPlan(fingerprint: string, expected: string | undefined): void {
  if (expected === undefined || expected === fingerprint) return;
  throw new Refusal("conflict", "The roster has changed since the preview, so nothing was applied. Preview again.");
}

/** Returns what the audit log should say, or null if the plan changes nothing. */
export async function applyPlan(
  transaction: Transaction,
  courseId: string,
  plan: Plan,
): Promise<{ counts: string; details: object } | null> {
  const { added, changed, restored, dropped } = plan;
  const lists = Object.entries({ added, changed, restored, dropped }).filter(([, list]) => list.length > 0);
  if (lists.length === 0) return null;
  await addStudents(transaction, courseId, plan);
  await updateStudents(transaction, courseId, plan);
  const counts = lists.map(([what, { length }]) => `${length} ${what}`).join(", ");
  return { counts, details: Object.fromEntries(lists) };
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
