import type { Actor } from "../access/actor.ts";
import type { Change } from "../audit/audited.ts";
import { siteUrl } from "../settings.ts";
import { database, type Transaction } from "../storage/database.ts";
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

/** A browser sends a fragment to nobody, so the token reaches no access log and no `Referer`. */
const linkPage = (): string => `${siteUrl()}/welcome#`;

export interface LinkOrder {
  userId: string;
  kind: LinkKind;
  issuedById: string | null;
  /** Its holder asked for it. */
  requested: boolean;
}

/** One more link for an account, which voids none. The caller checks that the account may have it. */
export async function addLink({ kind, ...order }: LinkOrder): Promise<{ id: string; url: string; token: string }> {
  const token = randomSecret();
  const { id } = await database().accountLink.create({
    data: { ...order, tokenHash: hashSecret(token), expiresAt: new Date(Date.now() + LIFETIME[kind]) },
  });
  return { id, url: linkPage() + token, token };
}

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
  const page = linkPage();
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
