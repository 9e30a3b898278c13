// What causes mail writes it here, in its own transaction. Nothing in a request talks to the mail server.
import { lockAccounts } from "../accounts/users.ts";
import { Refusal } from "../refusal.ts";
import { readSettings } from "../settings.ts";
import type { Transaction } from "../storage/database.ts";

export function sendsMail(): boolean {
  return readSettings().smtp !== undefined;
}

export function requireMail(): void {
  if (!sendsMail()) throw new Refusal("conflict", "This site sends no mail, as its SMTP_URL is not set.");
}

/** `.invalid` is reserved for addresses that lead nowhere, such as those of accounts that came with none. */
export function canReceiveMail(address: string): boolean {
  return !address.endsWith(".invalid");
}

/** Returns those for whom it queued one: not those for whom one is waiting. The caller checks the issuer's authority. */
export async function queueInvitations<Account extends { id: string; email: string }>(
  transaction: Transaction,
  issuedById: string,
  courseId: string | null,
  accounts: Account[],
): Promise<Account[]> {
  const ids = accounts.map(({ id }) => id);
  await lockAccounts(transaction, ids);
  const theirs = { kind: "invitation", courseId, userId: { in: ids } } as const;
  await transaction.mail.deleteMany({ where: { ...theirs, status: "failed" } });
  const waiting = await transaction.mail.findMany({
    where: { ...theirs, status: "waiting" },
    select: { userId: true },
  });
  const waitingIds = new Set(waiting.map(({ userId }) => userId));
  const invited = accounts.filter(({ id, email }) => !waitingIds.has(id) && canReceiveMail(email));
  await transaction.mail.createMany({
    data: invited.map(({ id, email }) => ({ kind: "invitation", address: email, userId: id, courseId, issuedById })),
  });
  return invited;
}

/** For each student who has had none. Whether and when they can see a grade is asked as it is sent. */
export async function queueGradeNotices(
  transaction: Transaction,
  courseId: string,
  assignmentId: string,
): Promise<void> {
  if (!sendsMail()) return;
  const students = await transaction.user.findMany({
    where: { enrollments: { some: { courseId, role: "student", droppedAt: null } } },
    select: { id: true, email: true },
  });
  await transaction.mail.createMany({
    data: students
      .filter(({ email }) => canReceiveMail(email))
      .map(({ id, email }) => ({ kind: "grades", address: email, userId: id, courseId, assignmentId })),
    skipDuplicates: true,
  });
}

/** After a change of deadlines, the notices that wait for one are looked at again. */
export async function wakeGradeNotices(transaction: Transaction, assignmentId: string): Promise<void> {
  await transaction.mail.updateMany({
    where: { assignmentId, status: "waiting", fault: null, heldUntil: null },
    data: { nextTryAt: new Date() },
  });
}
