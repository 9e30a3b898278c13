// These serve people who are not signed in. The token is their authority.
import { z } from "zod";
import { ACTOR_FIELDS, type Actor } from "../access/actor.ts";
import { isAdministrator } from "../access/administrators.ts";
import { audited } from "../audit/audited.ts";
import { parseInput } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { LinkKind } from "./issue-links.ts";
import { isInReach } from "./link-authority.ts";
import { tryNewPassword } from "./password-tries.ts";
import { hashPassword, newPassword } from "./passwords.ts";
import { hashSecret } from "./secrets.ts";
import { describePerson, lockAccounts, UNUSED } from "./users.ts";

export interface LinkView {
  kind: LinkKind;
  email: string;
}

interface ValidLink {
  user: Actor;
  issuedById: string | null;
  requested: boolean;
}

async function requireLink(transaction: Transaction, token: string): Promise<ValidLink> {
  const link = await transaction.accountLink.findUnique({
    where: { tokenHash: hashSecret(token) },
    select: { expiresAt: true, issuedById: true, requested: true, user: { select: ACTOR_FIELDS } },
  });
  if (!link) {
    throw new Refusal(
      "not-found",
      "This link is incomplete, has been used, or was replaced by a newer one. Ask for a new link.",
    );
  }
  if (link.expiresAt.getTime() <= Date.now())
    throw new Refusal("not-found", "This link has expired. Ask for a new one.");
  const isOutOfReach = link.issuedById && !(await isInReach(transaction, link.issuedById, link.user.id));
  if (isOutOfReach || (link.requested && (await isAdministrator(link.user, transaction)))) {
    throw new Refusal(
      "forbidden",
      "Roles have changed since this link was made, so it no longer works. Ask an administrator for a new one.",
    );
  }
  return link;
}

/** Does not use the link up. */
export async function inspectLink(input: unknown): Promise<LinkView> {
  const { token } = parseInput(z.strictObject({ token: z.string() }), input);
  const { user } = await requireLink(database(), token);
  const unused = await database().user.count({ where: { id: user.id, ...UNUSED } });
  return { kind: unused ? "invitation" : "reset", email: user.email };
}

/** Sets the password and closes every other way in, since a reset is how an account is taken back from an intruder. */
export async function redeemLink(input: unknown): Promise<{ email: string }> {
  const { token, password } = parseInput(z.strictObject({ token: z.string(), password: newPassword }), input);
  const { user } = await requireLink(database(), token);
  const passwordHash = await tryNewPassword(user.id, () => hashPassword(password));
  return audited(user, null, async (transaction, record) => {
    await lockAccounts(transaction, [user.id]);
    const { issuedById, requested } = await requireLink(transaction, token);
    const all = { deleteMany: {} };
    await transaction.user.update({
      where: { id: user.id },
      data: {
        passwordHash,
        sessionEpoch: { increment: 1 },
        links: all,
        tokens: all,
        identities: all,
        ltiIdentities: all,
      },
    });
    const issuer = issuedById ? await transaction.user.findUniqueOrThrow({ where: { id: issuedById } }) : null;
    const origin = requested
      ? "that they asked for by mail"
      : `from ${issuer ? describePerson(issuer) : "the command line"}`;
    const change = {
      action: "link.redeem",
      summary: `The password of ${describePerson(user)} was set with a link ${origin}.`,
    };
    record(change);
    if (issuer) {
      const courses = await coursesNotTaughtBy(transaction, issuer.id, user.id);
      await transaction.auditEntry.createMany({
        data: courses.map(({ id }) => ({ ...change, courseId: id, actorId: user.id })),
      });
    }
    return { email: user.email };
  });
}

/** Their instructors cannot see that the link was issued, and should know who has opened a member's account. */
function coursesNotTaughtBy(transaction: Transaction, issuerId: string, userId: string): Promise<{ id: string }[]> {
  return transaction.course.findMany({
    where: { enrollments: { some: { userId }, none: { userId: issuerId, role: "instructor", droppedAt: null } } },
    select: { id: true },
  });
}
