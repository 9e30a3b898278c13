// Whoever holds a link can get into the account. So this decides who may issue one, and is asked again at its use.
import type { Transaction } from "../storage/database.ts";
import type { Prisma } from "../storage/generated/client.ts";
import { UNUSED } from "./users.ts";

/** The accounts for which someone may issue a link. Never their own, which would get round the current password. */
async function accountsInReach(transaction: Transaction, issuerId: string): Promise<Prisma.UserWhereInput> {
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
    credits: { none: { submission: { assignment: elsewhere } } },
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

/** The ids of those `among` for whom someone may issue a link. */
export async function findInReach(
  transaction: Transaction,
  issuerId: string,
  among: Prisma.UserWhereInput,
): Promise<Set<string>> {
  const where = { AND: [among, await accountsInReach(transaction, issuerId)] };
  return new Set((await transaction.user.findMany({ where, select: { id: true } })).map(({ id }) => id));
}

export async function isInReach(transaction: Transaction, issuerId: string, userId: string): Promise<boolean> {
  return (await findInReach(transaction, issuerId, { id: userId })).size > 0;
}

/** The ids of those `among` whose link would work now: it has not expired, and its issuer could still issue it. */
export async function findLinkHolders(transaction: Transaction, among: Prisma.UserWhereInput): Promise<Set<string>> {
  const links = await transaction.accountLink.findMany({
    where: { user: among, expiresAt: { gt: new Date() } },
    select: { userId: true, issuedById: true },
  });
  const reach = new Map<string, Set<string>>();
  for (const { issuedById: issuerId } of links) {
    if (issuerId && !reach.has(issuerId)) reach.set(issuerId, await findInReach(transaction, issuerId, among));
  }
  const working = links.filter(({ userId, issuedById }) => !issuedById || reach.get(issuedById)!.has(userId));
  return new Set(working.map(({ userId }) => userId));
}
