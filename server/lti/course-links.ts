import { isDeepStrictEqual } from "node:util";
import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { audited, type Change } from "../audit/audited.ts";
import { notFound, Refusal } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { LtiContext } from "../storage/generated/client.ts";
import { lockCourse } from "../storage/row-locks.ts";
import type { Launch } from "./launches.ts";

export interface CourseLinkView {
  id: string;
  platformName: string;
  platformEnabled: boolean;
  /** The course's, on the platform. */
  title: string;
}

export function findContext({ platform, deploymentId, context }: Launch): Promise<LtiContext | null> {
  const key = { platformId: platform.id, deploymentId, externalId: context.externalId };
  return database().ltiContext.findUnique({ where: { platformId_deploymentId_externalId: key } });
}

/** Keeps what a launch leaves out, as not every kind of launch names the services. */
export async function refreshContext(known: LtiContext, { context: { title }, services }: Launch): Promise<void> {
  const data = { title, ...services };
  if (isDeepStrictEqual({ ...known, ...JSON.parse(JSON.stringify(data)) }, known)) return;
  await database().ltiContext.updateMany({ where: { id: known.id }, data });
}

export function listLinkableCourses({ id: userId }: Actor): Promise<{ id: string; title: string }[]> {
  return database().course.findMany({
    where: {
      archived: false,
      ltiContext: null,
      enrollments: { some: { userId, role: "instructor", droppedAt: null } },
    },
    select: { id: true, title: true },
    orderBy: { createdAt: "desc" },
  });
}

/** The caller checks that the actor teaches the course here. */
export async function linkContext(
  transaction: Transaction,
  record: (change: Change) => void,
  courseId: string,
  { platform, deploymentId, context, services, role }: Launch,
): Promise<void> {
  if (role !== "teacher") throw new Refusal("forbidden", `Only a teacher of ${context.title} can link it.`);
  const data = { courseId, platformId: platform.id, deploymentId, ...context, gradeScopes: [], ...services };
  if ((await transaction.ltiContext.createMany({ data, skipDuplicates: true })).count === 0) {
    throw new Refusal("conflict", "One of the two courses is already linked. Reload the page.");
  }
  const summary = `Linked the course to ${context.title} in ${platform.name}.`;
  record({ action: "lti.link", summary, details: { platformId: platform.id, contextId: context.externalId } });
}

export async function readCourseLink(actor: Actor, courseId: string): Promise<CourseLinkView | null> {
  await requireRole(actor, courseId, "staff");
  const link = await database().ltiContext.findUnique({ where: { courseId }, include: { platform: true } });
  return (
    link && { id: link.id, title: link.title, platformName: link.platform.name, platformEnabled: link.platform.enabled }
  );
}

/** With `linkId`, an old page cannot remove a link that was made since. */
export async function unlinkCourse(actor: Actor, courseId: string, linkId: string | null): Promise<void> {
  await requireRole(actor, courseId, "instructor");
  await audited(actor, courseId, async (transaction, record) => {
    await lockCourse(transaction, courseId);
    const link = await transaction.ltiContext.findUnique({ where: { courseId }, include: { platform: true } });
    if (!link) throw notFound("link to an LMS");
    if (linkId !== null && linkId !== link.id) {
      throw new Refusal("conflict", `The course has since been linked to ${link.title}. Reload the page.`);
    }
    await transaction.ltiContext.delete({ where: { courseId } });
    record({ action: "lti.unlink", summary: `Unlinked the course from ${link.title} in ${link.platform.name}.` });
  });
}
