import { createHash, randomBytes } from "node:crypto";
import { database, type Transaction } from "../storage/database.ts";
import { ACTOR_FIELDS, type Actor } from "./users.ts";

/** A token is 256 random bits, so a fast hash is enough. */
function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

/** The token is returned once. Only its hash is stored. */
export async function issueToken(transaction: Transaction, userId: string): Promise<string> {
  const token = `ilv_${randomBytes(32).toString("base64url")}`;
  await transaction.apiToken.create({ data: { userId, tokenHash: hashToken(token) } });
  return token;
}

export function findUserByToken(token: string): Promise<Actor | null> {
  return database().user.findFirst({
    where: { tokens: { some: { tokenHash: hashToken(token) } } },
    select: ACTOR_FIELDS,
  });
}
