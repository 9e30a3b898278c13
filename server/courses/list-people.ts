import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { UNUSED } from "../accounts/users.ts";
import { database } from "../storage/database.ts";
import { findMembers, type Member } from "./members.ts";

export interface Person extends Member {
  /** `invited`: has never signed in, and has a link that has not expired. `new`: has no such link. */
  account: "active" | "invited" | "new";
}

/** By name, dropped members too. */
export async function listPeople(actor: Actor, courseId: string): Promise<Person[]> {
  await requireRole(actor, courseId, "staff");
  const [members, unused] = await Promise.all([
    findMembers(courseId),
    database().user.findMany({
      where: { ...UNUSED, enrollments: { some: { courseId } } },
      select: { id: true, links: { where: { expiresAt: { gt: new Date() } }, select: { id: true } } },
    }),
  ]);
  const states = new Map<string, Person["account"]>(
    unused.map(({ id, links }) => [id, links.length > 0 ? "invited" : "new"]),
  );
  return members.map((member) => ({ ...member, account: states.get(member.id) ?? "active" }));
}
