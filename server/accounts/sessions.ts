// A session lives in its cookie. The database knows only what ends one: a raised epoch, or a sign-out.
import { ACTOR_FIELDS, type Actor } from "../access/actor.ts";
import { database } from "../storage/database.ts";
import { AWAITS_OWNER } from "./users.ts";

export interface Session {
  id: string;
  userId: string;
  /** The account's `sessionEpoch` at the sign-in. */
  epoch: number;
  /** In milliseconds since 1970. */
  expiresAt: number;
}

/** `isAdmin` only decides what a page shows. Operations call `requireAdministrator`. */
export type SessionUser = Actor & { isAdmin: boolean };

/** A web process whose clock is behind must not find the record gone while it still takes the cookie. */
const KEPT_PAST_EXPIRY = 24 * 60 * 60_000;

export async function findSessionUser({ id, userId, epoch, expiresAt }: Session): Promise<SessionUser | null> {
  if (expiresAt <= Date.now()) return null;
  return database().user.findUnique({
    where: { id: userId, sessionEpoch: epoch, endedSessions: { none: { id } }, NOT: AWAITS_OWNER },
    select: { ...ACTOR_FIELDS, isAdmin: true },
  });
}

/** Ends it for every copy of its cookie. The account's other sessions go on. */
export async function endSession({ id, userId, expiresAt }: Session): Promise<void> {
  const { endedSession } = database();
  await endedSession.createMany({ data: { id, userId, expiresAt: new Date(expiresAt) }, skipDuplicates: true });
  await endedSession.deleteMany({ where: { expiresAt: { lt: new Date(Date.now() - KEPT_PAST_EXPIRY) } } });
}
