// What staff and administrators see of the outbox, and how they have it try again.
import { requireAdministrator } from "../access/administrators.ts";
import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { audited } from "../audit/audited.ts";
import { database } from "../storage/database.ts";
import type { Mail, Prisma } from "../storage/generated/client.ts";
import { count } from "../../grader/formats.ts";
import { sendsMail } from "./outbox.ts";

export interface TroubledMail extends Pick<Mail, "id" | "kind" | "address" | "tries" | "fault"> {
  /** The assignment's title, for a course's staff. */
  about: string | null;
  /** Null once it has been given up. */
  nextTryAt: string | null;
}

export interface OutboxView {
  enabled: boolean;
  counts: Record<Mail["status"], number>;
  /** How many have failed or wait after a failure, and the newest of them. */
  troubledCount: number;
  troubled: TroubledMail[];
}

const SHOWN = 100;
const TROUBLED = { status: { not: "sent" }, fault: { not: null } } satisfies Prisma.MailWhereInput;

/** A course's for its staff, or with null the whole site's for administrators. */
async function requireScope(actor: Actor, courseId: string | null): Promise<Prisma.MailWhereInput> {
  await (courseId === null ? requireAdministrator(actor) : requireRole(actor, courseId, "staff"));
  return courseId === null ? {} : { courseId };
}

export async function readOutbox(actor: Actor, courseId: string | null): Promise<OutboxView> {
  const scope = await requireScope(actor, courseId);
  const where = { ...scope, ...TROUBLED };
  const [groups, troubledCount, rows] = await Promise.all([
    database().mail.groupBy({ by: ["status"], where: scope, _count: true }),
    database().mail.count({ where }),
    database().mail.findMany({
      where,
      orderBy: { id: "desc" },
      take: SHOWN,
      include: { assignment: { select: { title: true } } },
    }),
  ]);
  const counts = { waiting: 0, sent: 0, failed: 0 };
  for (const { status, _count } of groups) counts[status] = _count;
  const troubled = rows.map(({ id, kind, address, tries, fault, status, nextTryAt, assignment }) => ({
    ...{ id, kind, address, tries, fault },
    about: courseId === null ? null : (assignment?.title ?? null),
    nextTryAt: status === "waiting" ? nextTryAt.toISOString() : null,
  }));
  return { enabled: sendsMail(), counts, troubledCount, troubled };
}

/** Makes all that has failed, or waits after a failure, due now. */
export async function retryMail(actor: Actor, courseId: string | null): Promise<{ retried: number }> {
  const scope = await requireScope(actor, courseId);
  return audited(actor, courseId, async (transaction, record) => {
    const { count: retried } = await transaction.mail.updateMany({
      where: { ...scope, ...TROUBLED },
      data: { status: "waiting", tries: 0, fault: null, nextTryAt: new Date(), finishedAt: null },
    });
    if (retried > 0) record({ action: "mail.retry", summary: `Had ${count(retried, "mail")} tried again.` });
    return { retried };
  });
}
