// An account's name is what the site calls its owner. Each course's roster has a name of its own for a student.
import type { Actor } from "../access/actor.ts";
import type { Change } from "../audit/audited.ts";
import type { Transaction } from "../storage/database.ts";

/** The caller holds the account's lock. Rosters keep their names, or a student could pass for another in a gradebook. */
export async function renameAccount(
  transaction: Transaction,
  record: (change: Change) => void,
  { id: userId, email, name: before }: Actor,
  name: string,
): Promise<void> {
  if (name === before) return;
  await transaction.user.update({ where: { id: userId }, data: { name } });
  await transaction.enrollment.updateMany({ where: { userId, role: "student", name: null }, data: { name: before } });
  await transaction.enrollment.updateMany({
    where: { userId, role: { not: "student" }, name: before },
    data: { name: null },
  });
  record({
    action: "account.rename",
    summary: `Changed the name of ${email} from "${before}" to "${name}".`,
    details: { before: { name: before }, after: { name } },
  });
}

/** A course that corrects a name also corrects the account's, if that was the same and no other course can see it. */
export async function followRoster(
  transaction: Transaction,
  courseId: string,
  { id, name: before }: Actor,
  name: string,
): Promise<void> {
  await transaction.user.updateMany({
    where: { id, name: before, isAdmin: false, enrollments: { every: { courseId } } },
    data: { name },
  });
}
