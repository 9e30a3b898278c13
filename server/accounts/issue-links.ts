import type { Actor } from "../access/actor.ts";
import type { Change } from "../audit/audited.ts";
import { siteUrl } from "../settings.ts";
import type { Transaction } from "../storage/database.ts";
import { hashSecret, randomSecret } from "./secrets.ts";
import { describePerson, lockAccounts, UNUSED } from "./users.ts";

export type LinkKind = "invitation" | "reset";

/** Shown once. Only the hash of its token is stored. */
export interface IssuedLink {
  kind: LinkKind;
  url: string;
  expiresAt: string;
}

const DAY = 24 * 60 * 60_000;
const LIFETIME: Record<LinkKind, number> = { invitation: 14 * DAY, reset: DAY };

/** A link by account id, each voiding the account's earlier one. The caller checks the issuer's authority. */
export async function issueLinks(
  transaction: Transaction,
  issuer: Actor | null,
  userIds: string[],
): Promise<Map<string, IssuedLink>> {
  await lockAccounts(transaction, userIds);
  const unused = await transaction.user.findMany({ where: { id: { in: userIds }, ...UNUSED }, select: { id: true } });
  const unusedIds = new Set(unused.map(({ id }) => id));
  const links = userIds.map((userId) => {
    const kind: LinkKind = unusedIds.has(userId) ? "invitation" : "reset";
    return { userId, kind, token: randomSecret(), expiresAt: new Date(Date.now() + LIFETIME[kind]) };
  });
  await transaction.accountLink.deleteMany({ where: { userId: { in: userIds } } });
  await transaction.accountLink.createMany({
    data: links.map(({ userId, token, expiresAt }) => ({
      userId,
      tokenHash: hashSecret(token),
      issuedById: issuer?.id,
      expiresAt,
    })),
  });
  // A browser sends a fragment to nobody, so the token reaches no access log and no `Referer`.
  const page = `${siteUrl()}/welcome#`;
  return new Map(
    links.map(({ userId, kind, token, expiresAt }) => [
      userId,
      { kind, url: page + token, expiresAt: expiresAt.toISOString() },
    ]),
  );
}

export async function issueLink(
  transaction: Transaction,
  record: (change: Change) => void,
  issuer: Actor | null,
  account: Actor,
): Promise<IssuedLink> {
  const link = (await issueLinks(transaction, issuer, [account.id])).get(account.id)!;
  record({
    action: "link.issue",
    summary: `Issued ${link.kind === "reset" ? "a reset" : "an invitation"} link for ${describePerson(account)}.`,
    details: { expiresAt: link.expiresAt },
  });
  return link;
}
