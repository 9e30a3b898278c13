// Whoever holds a link can get into the account. So this decides who may issue one, and is asked again at its use.
import type { Transaction } from "../storage/database.ts";
import type { Prisma } from "../storage/generated/client.ts";
import { UNUSED } from "./users.ts";

/** The accounts for which someone may issue a link. Never their own, which would get round the current password. */
export async function accountsInReach(transaction: Transaction, issuerId: string): Promise<Prisma.UserWhereInput> {
  const { isAdmin, enrollments } = await transaction.user.findUniqueOrThrow({
    where: { id: issuerId },
    select: { isAdmin: true, enrollments: { where: { role: "instructor", droppedAt: null } } },
  });
  if (isAdmin) return { id: { not: issuerId } };

  const taught = enrollments.map(({ courseId }) => courseId);
  const elsewhere = { courseId: { notIn: taught } };
  const noRecordsElsewhere = { none: { assignment: elsewhere } };
  const mayBeInvited: Prisma.UserWhereInput = {
    ...UNUSED,
    enrollments: { none: { ...elsewhere, role: { not: "student" } } },
    submissions: noRecordsElsewhere,
    overrides: noRecordsElsewhere,
    extensions: noRecordsElsewhere,
  };
  // Dropped enrolments count, as they keep their records and can be restored.
  const mayBeReset: Prisma.UserWhereInput = {
    enrollments: { none: { OR: [elsewhere, { role: "instructor" }, { wasInstructor: true }] } },
  };
  return {
    id: { not: issuerId },
    isAdmin: false,
    enrollments: { some: { courseId: { in: taught }, droppedAt: null } },
    OR: [mayBeInvited, mayBeReset],
  };
}

export async function isInReach(transaction: Transaction, issuerId: string, userId: string): Promise<boolean> {
  const where = { AND: [{ id: userId }, await accountsInReach(transaction, issuerId)] };
  return (await transaction.user.count({ where })) > 0;
}
