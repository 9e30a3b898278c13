import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { Refusal } from "../refusal.ts";
import { database } from "../storage/database.ts";
import type { LtiContext, LtiPlatform } from "../storage/generated/client.ts";

/** A course's link to its course in an LMS. */
export type Link = LtiContext & { platform: LtiPlatform };

/** The caller checks access. */
export function findLink(courseId: string): Promise<Link | null> {
  return database().ltiContext.findUnique({ where: { courseId }, include: { platform: true } });
}

export async function requireLink(courseId: string): Promise<Link> {
  const link = await findLink(courseId);
  if (!link) throw new Refusal("conflict", "This course is not linked to an LMS.");
  return link;
}

export async function isLinked(actor: Actor, courseId: string): Promise<boolean> {
  await requireRole(actor, courseId, "staff");
  return (await findLink(courseId)) !== null;
}
