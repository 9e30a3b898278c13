import type { Role } from "../access/roles.ts";
import { notFound } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { readMany } from "../storage/read-many.ts";
import { checkedId } from "../storage/storable.ts";

/** A person as one course knows them. For staff only. */
export interface Member {
  /** The account's. */
  id: string;
  email: string;
  name: string;
  role: Role;
  studentId: string | null;
  section: string | null;
  login: string | null;
  dropped: boolean;
}

export interface MemberFilter {
  role?: Role;
  /** Leaves out those who were dropped. */
  droppedAt?: null;
  userId?: string;
  userIds?: string[];
}

/** By name. The caller checks access. */
export async function findMembers(
  courseId: string,
  { role, droppedAt, userId, userIds }: MemberFilter = {},
  transaction: Transaction = database(),
): Promise<Member[]> {
  const conditions = [
    Prisma.sql`e."courseId" = ${courseId}::uuid`,
    role && Prisma.sql`e.role = ${role}::"Role"`,
    droppedAt === null && Prisma.sql`e."droppedAt" IS NULL`,
    userId !== undefined && Prisma.sql`e."userId" = ${userId}::uuid`,
    userIds && Prisma.sql`e."userId" = ANY(${userIds}::uuid[])`,
  ].filter(Boolean);
  const select = Prisma.sql`
    SELECT u.id, u.email, coalesce(e.name, u.name) AS name, e.role, e."studentId", e.section, e.login,
      e."droppedAt" IS NOT NULL AS dropped
    FROM "Enrollment" e JOIN "User" u ON u.id = e."userId" WHERE ${Prisma.join(conditions, " AND ")} ORDER BY name`;
  const members = await readMany<Member>(select, transaction);
  // Sorted again, as the database's own order depends on its locale. It is close, which makes this quick.
  const { compare } = new Intl.Collator("en");
  return members.sort((a, b) => compare(a.name, b.name) || compare(a.email, b.email));
}

/** Dropped members too. The caller checks access. */
export async function requireMember(courseId: string, userId: string, transaction?: Transaction): Promise<Member> {
  const [member] = await findMembers(courseId, { userId: checkedId(userId, "person") }, transaction);
  if (!member) throw notFound("person");
  return member;
}
