// Limits on tries at passwords. They are counted in Postgres, so they hold across web processes and restarts.
import { RateLimiterPostgres } from "rate-limiter-flexible";
import type { Actor } from "../access/actor.ts";
import { inHashingTurn } from "../limits/hashing-turns.ts";
import { secondsLeft, TooMany } from "../limits/too-many.ts";
import { database } from "../storage/database.ts";
import { hashSecret } from "./secrets.ts";
import { findUserByPassword, normalEmail, type SignedIn } from "./users.ts";

const WINDOW_SECONDS = 15 * 60;

/** Failures within the window. */
export const TRIES = {
  /** At one account, from one address or one known browser. */
  each: 10,
  /** At one account from everywhere. Passing it does not lock the account, as anyone could then lock others out. */
  account: 50,
  /** Takes the place of `each` once `account` is passed. */
  eachUnderAttack: 3,
  /** From one address at all accounts. Known browsers are exempt. */
  address: 500,
};

/** Lends the limiter Prisma's pool, in the shape of a `pg` client. */
const storeClient = {
  async query({ text, values }: { text: string; values: unknown[] }): Promise<unknown> {
    const found = await database().$queryRawUnsafe<{ points: number; expire: bigint }[]>(text, ...values);
    return { rowCount: found.length, rows: found.map(({ points, expire }) => ({ points, expire: Number(expire) })) };
  },
};

let limiter: RateLimiterPostgres | undefined;

function counts(): RateLimiterPostgres {
  return (limiter ??= new RateLimiterPostgres({
    storeClient,
    storeType: "client",
    tableName: "RateLimit",
    tableCreated: true,
    points: TRIES.each,
    duration: WINDOW_SECONDS,
  }));
}

/** Hashed, as people type passwords into the field for the email. */
const keyOf = (...parts: string[]): string => hashSecret(JSON.stringify(parts));

/** Failures at an account are counted under its epoch, which a new password raises. So a reset clears them everywhere. */
async function epochOf(email: string): Promise<string> {
  const account = await database().user.findUnique({ where: { email }, select: { sessionEpoch: true } });
  return String(account?.sessionEpoch ?? 0);
}

/** The try is counted before it is made, so that guesses sent together cannot all pass. Only a failure stays counted. */
async function tryOnce<T>(key: string, allowed: number, reason: string, attempt: () => Promise<T>): Promise<T> {
  const count = await counts().penalty(key);
  let failed = false;
  try {
    if (count.consumedPoints > allowed) throw new TooMany(reason, secondsLeft(count));
    const outcome = await attempt();
    failed = !outcome;
    return outcome;
  } finally {
    if (!failed) await counts().reward(key);
  }
}

export interface Visitor {
  address: string;
  /** Set if this browser has signed in to this account before. */
  browser?: string;
}

/** Counts by the email as typed, so the answers are the same whether or not there is such an account. */
export async function trySignIn(typed: string, password: string, visitor: Visitor): Promise<SignedIn | null> {
  const { address, browser } = visitor;
  const email = normalEmail(typed);
  const epoch = await epochOf(email);
  const [accountKey, addressKey] = [keyOf("account", email, epoch), keyOf("address", address)];
  const [atAccount, fromAddress] = await Promise.all([counts().get(accountKey), counts().get(addressKey)]);
  if (!browser && fromAddress && fromAddress.consumedPoints >= TRIES.address) {
    throw new TooMany("Too many sign-ins from your network have failed.", secondsLeft(fromAddress));
  }
  const user = await tryOnce(
    keyOf("sign-in", email, epoch, browser ?? address),
    (atAccount?.consumedPoints ?? 0) >= TRIES.account ? TRIES.eachUnderAttack : TRIES.each,
    "Too many sign-ins with this email have failed.",
    () => inHashingTurn(browser ? accountKey : address, () => findUserByPassword(email, password)),
  );
  if (!user) await Promise.all([counts().penalty(accountKey), counts().penalty(addressKey)]);
  return user;
}

/** Keeps whoever finds a signed-in browser, or a token, from guessing its password. */
export async function tryCurrentPassword({ id, email }: Actor, matches: () => Promise<boolean>): Promise<boolean> {
  return tryOnce(
    keyOf("change", id, await epochOf(email)),
    TRIES.each,
    "The current password was wrong too often.",
    () => inHashingTurn(id, matches),
  );
}

/** Bounds how many hashes one person, or the holder of their link, can have under way. */
export function tryNewPassword(userId: string, hash: () => Promise<string>): Promise<string> {
  return tryOnce(keyOf("set", userId), TRIES.each, "This password is being set too often.", () =>
    inHashingTurn(userId, hash),
  );
}

/** Within an hour. A whole class may share a client's address. */
export const RESET_REQUESTS = { email: 3, client: 100 };

/**
 * Counts by the email as typed, whether or not it has an account. A stranger who uses up its requests locks nobody out,
 * as each has sent the owner a link that lasts longer than the count.
 */
export async function countResetRequest(email: string, client: string): Promise<void> {
  const limits = [
    [keyOf("reset from", client), RESET_REQUESTS.client, "Too many resets have been asked for from your network."],
    [
      keyOf("reset of", email),
      RESET_REQUESTS.email,
      "Too many resets have been asked for this address. A link that was mailed to it still works.",
    ],
  ] as const;
  for (const [key, allowed, reason] of limits) {
    const count = await counts().penalty(key, 1, { customDuration: 60 * 60 });
    if (count.consumedPoints > allowed) throw new TooMany(reason, secondsLeft(count));
  }
}
