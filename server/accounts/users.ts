import { z } from "zod";
import { ACTOR_FIELDS, type Actor } from "../access/actor.ts";
import { shortText } from "../input.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { Prisma } from "../storage/generated/client.ts";
import { storableText } from "../storage/storable.ts";
import { isEmail } from "./email.ts";
import { passwordMatches } from "./passwords.ts";

/** The epoch is read with the credentials, so a sign-in that races a reset gets a void session. */
export interface SignedIn extends Actor {
  sessionEpoch: number;
}

/** An account that nobody has ever been able to get into. */
export const UNUSED = {
  passwordHash: null,
  identities: { none: {} },
  ltiIdentities: { none: {} },
  tokens: { none: {} },
} satisfies Prisma.UserWhereInput;

/**
 * An account that an LMS made bears its email on that LMS's word alone, and roles are given by email. So while it is
 * staff's or an administrator's, no launch, session or token opens it. A link or OpenID Connect gives it to its owner.
 */
export const AWAITS_OWNER = {
  passwordHash: null,
  identities: { none: {} },
  ltiIdentities: { some: { proven: false } },
  OR: [{ isAdmin: true }, { enrollments: { some: { role: { not: "student" }, droppedAt: null } } }],
} satisfies Prisma.UserWhereInput;

export const emailAddress = shortText(254)
  .refine(isEmail, "Give an address such as name@example.edu")
  .transform((email) => email.toLowerCase());

export const person = z.strictObject({ email: emailAddress, name: shortText() });

export function describePerson({ name, email }: { name: string; email: string }): string {
  return `${name} (${email})`;
}

export function normalEmail(typed: string): string {
  return storableText(typed).trim().toLowerCase();
}

export async function findUserByPassword(email: string, password: string): Promise<SignedIn | null> {
  const user = await database().user.findUnique({ where: { email: normalEmail(email) } });
  const matches = await passwordMatches(password, user?.passwordHash ?? null);
  return user && matches ? { id: user.id, email: user.email, name: user.name, sessionEpoch: user.sessionEpoch } : null;
}

/** A new account has no password. One that is there keeps its name. */
export async function findOrCreateAccount(transaction: Transaction, email: string, name: string): Promise<Actor> {
  await transaction.user.createMany({ data: { email, name }, skipDuplicates: true });
  return transaction.user.findUniqueOrThrow({ where: { email }, select: ACTOR_FIELDS });
}

/** Any change to an account's name, password, links or identities takes this lock first. */
export async function lockAccounts(transaction: Transaction, ids: string[]): Promise<void> {
  await transaction.$executeRaw`SELECT FROM "User" WHERE id = ANY(${ids}::uuid[]) ORDER BY id FOR NO KEY UPDATE`;
}
