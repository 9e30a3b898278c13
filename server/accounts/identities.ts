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

/** What decides when the provider leaves out `email_verified`. */
export interface Trust {
  /** Those whose addresses, the operator says, the provider gives only to their owners. In lower case. */
  domains: string[];
  /** The ID token's claims, which may deny what the userinfo is silent on. */
  idToken: Record<string, unknown>;
}

export type IdentityProblem = "unverified-email" | "unknown-person" | "other-identity";

const FIELDS = { ...ACTOR_FIELDS, sessionEpoch: true } as const;

function findLinked(transaction: Transaction, issuer: string, subject: string): Promise<SignedIn | null> {
  return transaction.user.findFirst({ where: { identities: { some: { issuer, subject } } }, select: FIELDS });
}

/** Some providers send a flag as text. */
const isTrue = (flag: unknown): boolean => flag === true || flag === "true";

function isVerified(email: string, flag: unknown, trust?: Trust): boolean {
  if (flag !== undefined) return isTrue(flag);
  if (!trust?.domains.some((domain) => email.endsWith(`@${domain}`))) return false;
  // `xms_edov` is Microsoft Entra's word on whether the address's domain is verified.
  return [trust.idToken.email_verified, trust.idToken.xms_edov].every((said) => said === undefined || isTrue(said));
}

/** The email counts only the first time, as a provider may later give it to someone else. It never makes an account. */
export async function findUserByIdentity(
  issuer: string,
  claims: Claims,
  trust?: Trust,
): Promise<SignedIn | IdentityProblem> {
  const { sub: subject, email, email_verified: verified } = claims;
  const linked = await findLinked(database(), issuer, subject);
  if (linked) return linked;
  if (typeof email !== "string") return "unverified-email";
  // ASCII only: `toLowerCase` would turn an address with a Kelvin sign into someone else's with a k.
  const lowered = storableText(email).replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  if (!isVerified(lowered, verified, trust)) return "unverified-email";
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
      await closeUnprovenLaunches(transaction, user.id);
      record({
        action: "identity.link",
        summary: `Linked ${describePerson(user)} to ${issuer}.`,
        details: { subject },
      });
    }
    return (await findLinked(transaction, issuer, subject)) ?? "other-identity";
  });
}

/** An LMS may have made the account for someone who only claimed its email. This ends every way in that they have. */
export async function closeUnprovenLaunches(transaction: Transaction, id: string): Promise<void> {
  const { count } = await transaction.ltiIdentity.deleteMany({ where: { userId: id, proven: false } });
  if (count === 0) return;
  await transaction.user.update({
    where: { id },
    data: { sessionEpoch: { increment: 1 }, tokens: { deleteMany: {} } },
  });
}
