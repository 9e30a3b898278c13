import { z } from "zod";
import { ACTOR_FIELDS, type Actor } from "../access/actor.ts";
import { parseInput, shortText } from "../input.ts";
import { notFound } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import { isDiskFull } from "../storage/outage.ts";
import { checkedId } from "../storage/storable.ts";
import { hashSecret, randomSecret } from "./secrets.ts";
import { AWAITS_OWNER } from "./users.ts";

export interface TokenView {
  id: string;
  name: string;
  createdAt: string;
  lastUsedAt: string | null;
}

export interface NewToken {
  id: string;
  name: string;
  token: string;
}

/** A busy script should not cost a write for each request. */
const LAST_USE_PRECISION = 60_000;

async function storeToken(transaction: Transaction, userId: string, name?: string): Promise<NewToken> {
  const token = `ilv_${randomSecret()}`;
  const stored = await transaction.apiToken.create({ data: { userId, name, tokenHash: hashSecret(token) } });
  return { id: stored.id, name: stored.name, token };
}

/** The token is returned once. Only its hash is stored. */
export async function issueToken(transaction: Transaction, userId: string): Promise<string> {
  return (await storeToken(transaction, userId)).token;
}

export async function createToken(actor: Actor, input: unknown): Promise<NewToken> {
  const { name } = parseInput(z.strictObject({ name: shortText(100) }), input);
  return storeToken(database(), actor.id, name);
}

export async function listTokens(actor: Actor): Promise<TokenView[]> {
  const tokens = await database().apiToken.findMany({ where: { userId: actor.id }, orderBy: { id: "desc" } });
  return tokens.map(({ id, name, createdAt, lastUsedAt }) => ({
    id,
    name,
    createdAt: createdAt.toISOString(),
    lastUsedAt: lastUsedAt?.toISOString() ?? null,
  }));
}

export async function revokeToken(actor: Actor, id: string): Promise<void> {
  const { count } = await database().apiToken.deleteMany({ where: { id: checkedId(id, "token"), userId: actor.id } });
  if (count === 0) throw notFound("token");
}

export async function findUserByToken(token: string): Promise<Actor | null> {
  const found = await database().apiToken.findUnique({
    where: { tokenHash: hashSecret(token), user: { NOT: AWAITS_OWNER } },
    select: { id: true, lastUsedAt: true, user: { select: ACTOR_FIELDS } },
  });
  if (!found) return null;
  if (Date.now() - (found.lastUsedAt?.getTime() ?? 0) > LAST_USE_PRECISION) {
    const noting = database().apiToken.updateMany({ where: { id: found.id }, data: { lastUsedAt: new Date() } });
    // Reading goes on while the disk is full.
    await noting.catch((error: unknown) => isDiskFull(error) || Promise.reject(error));
  }
  return found.user;
}
