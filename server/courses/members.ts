import type { Role } from "../access/roles.ts";
import { notFound } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { Prisma } from "../storage/generated/client.ts";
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

/** By name. The caller checks access. */
export async function findMembers(
  courseId: string,
  where: Prisma.EnrollmentWhereInput = {},
  transaction: Transaction = database(),
): Promise<Member[]> {
  const enrollments = await transaction.enrollment.findMany({
    where: { ...where, courseId },
    include: { user: { select: { email: true, name: true } } },
  });
  const members = enrollments.map(({ userId, user, name, role, studentId, section, login, droppedAt }) => ({
    id: userId,
    email: user.email,
    name: name ?? user.name,
    role,
    studentId,
    section,
    login,
    dropped: droppedAt !== null,
  }));
  // Sorted here, as the database's own order depends on its locale.
  const { compare } = new Intl.Collator("en");
  return members.sort((a, b) => compare(a.name, b.name) || compare(a.email, b.email));
}

/** Dropped members too. The caller checks access. */
export async function requireMember(courseId: string, userId: string, transaction?: Transaction): Promise<Member> {
  const [member] = await findMembers(courseId, { userId: checkedId(userId, "person") }, transaction);
  if (!member) throw notFound("person");
  return member;
}
