import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { findInReach, findLinkHolders } from "../accounts/link-authority.ts";
import { UNUSED } from "../accounts/users.ts";
import { database } from "../storage/database.ts";
import { findMembers, type Member } from "./members.ts";

export interface Person extends Member {
  /** `invited`: has never signed in, and has a link that works. `new`: has no such link. */
  account: "active" | "invited" | "new";
  /** Whether the actor may issue them a link in this course. */
  mayIssueLink: boolean;
}

/** By name, dropped members too. */
export async function listPeople(actor: Actor, courseId: string): Promise<Person[]> {
  const role = await requireRole(actor, courseId, "staff");
  const inCourse = { enrollments: { some: { courseId } } };
  const [members, unused, invited, inReach] = await Promise.all([
    findMembers(courseId),
    database().user.findMany({ where: { ...UNUSED, ...inCourse }, select: { id: true } }),
    findLinkHolders(database(), { ...UNUSED, ...inCourse }),
    role === "instructor" ? findInReach(database(), actor.id, inCourse) : new Set(),
  ]);
  const states = new Map<string, Person["account"]>(unused.map(({ id }) => [id, invited.has(id) ? "invited" : "new"]));
  return members.map((member) => ({
    ...member,
    account: states.get(member.id) ?? "active",
    mayIssueLink: !member.dropped && inReach.has(member.id),
  }));
}
