import { z } from "zod";
import { count } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAdministrator } from "../access/administrators.ts";
import { requireRole } from "../access/roles.ts";
import { findInReach, findLinkHolders } from "../accounts/link-authority.ts";
import { describePerson, UNUSED } from "../accounts/users.ts";
import { audited } from "../audit/audited.ts";
import { parseInput } from "../input.ts";
import { canReceiveMail, queueInvitations, requireMail } from "../mail/outbox.ts";
import { notFound, Refusal } from "../refusal.ts";
import { checkedId } from "../storage/storable.ts";
import { requireMember } from "./members.ts";

const options = z.strictObject({ skipInvited: z.boolean().default(false), userId: z.string().optional() });

/** To each member who has never signed in and for whom the actor may issue a link, or to one of them. */
export async function mailInvitations(actor: Actor, courseId: string, input: unknown): Promise<{ queued: number }> {
  await requireRole(actor, courseId, "instructor");
  requireMail();
  const { skipInvited, userId } = parseInput(options, input);
  return audited(actor, courseId, async (transaction, record) => {
    const one = userId === undefined ? {} : { id: (await requireMember(courseId, userId, transaction)).id };
    const where = { ...one, ...UNUSED, enrollments: { some: { courseId, droppedAt: null } } };
    const unused = await transaction.user.findMany({ where, select: { id: true, email: true } });
    const inReach = await findInReach(transaction, actor.id, where);
    const skipped = skipInvited ? await findLinkHolders(transaction, where) : new Set();
    const wanted = unused.filter(({ id }) => inReach.has(id) && !skipped.has(id));
    const invited = await queueInvitations(transaction, actor.id, courseId, wanted);
    if (invited.length > 0) {
      const details = { emails: invited.map(({ email }) => email) };
      record({ action: "link.mail", summary: `Mailed ${count(invited.length, "invitation")}.`, details });
    }
    return { queued: invited.length };
  });
}

/** For an administrator, who can invite those whom an instructor cannot. */
export async function mailAccountInvitation(actor: Actor, userId: string): Promise<{ queued: number }> {
  await requireAdministrator(actor);
  requireMail();
  return audited(actor, null, async (transaction, record) => {
    const account = await transaction.user.findUnique({ where: { id: checkedId(userId, "account") } });
    if (!account) throw notFound("account");
    if ((await transaction.user.count({ where: { id: account.id, ...UNUSED } })) === 0)
      throw new Refusal("conflict", "This account is in use, so it needs no invitation.");
    if (!canReceiveMail(account.email)) throw new Refusal("conflict", "This account has no address that takes mail.");
    const { length: queued } = await queueInvitations(transaction, actor.id, null, [account]);
    if (queued) record({ action: "link.mail", summary: `Mailed an invitation to ${describePerson(account)}.` });
    return { queued };
  });
}
