import { ACTOR_FIELDS } from "../access/actor.ts";
import { audited } from "../audit/audited.ts";
import { database, type Transaction } from "../storage/database.ts";
import { storableText } from "../storage/storable.ts";
import { describePerson, lockAccounts, type SignedIn } from "./users.ts";

/** What an OpenID Connect provider says of whoever signed in there. */
export interface Claims {
  sub: string;
  email?: unknown;
  email_verified?: unknown;
}

export type IdentityProblem = "unverified-email" | "unknown-person" | "other-identity";

const FIELDS = { ...ACTOR_FIELDS, sessionEpoch: true } as const;

function findLinked(transaction: Transaction, issuer: string, subject: string): Promise<SignedIn | null> {
  return transaction.user.findFirst({ where: { identities: { some: { issuer, subject } } }, select: FIELDS });
}

/** The email counts only the first time, as a provider may later give it to someone else. It never makes an account. */
export async function findUserByIdentity(issuer: string, claims: Claims): Promise<SignedIn | IdentityProblem> {
  const { sub: subject, email, email_verified: verified } = claims;
  const linked = await findLinked(database(), issuer, subject);
  if (linked) return linked;
  // Some providers send the flag as text.
  if (typeof email !== "string" || (verified !== true && verified !== "true")) return "unverified-email";
  // ASCII only: `toLowerCase` would turn an address with a Kelvin sign into someone else's with a k.
  const lowered = storableText(email).replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const user = await database().user.findUnique({ where: { email: lowered }, select: FIELDS });
  if (!user) return "unknown-person";

  return audited(user, null, async (transaction, record) => {
    await lockAccounts(transaction, [user.id]);
    const { count } = await transaction.identity.createMany({
      data: { issuer, subject, userId: user.id },
      skipDuplicates: true,
    });
    if (count > 0) {
      // An invitation that is still lying around would now open an account in use.
      await transaction.accountLink.deleteMany({ where: { userId: user.id } });
      record({
        action: "identity.link",
        summary: `Linked ${describePerson(user)} to ${issuer}.`,
        details: { subject },
      });
    }
    return (await findLinked(transaction, issuer, subject)) ?? "other-identity";
  });
}
