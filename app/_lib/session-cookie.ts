import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import { headers } from "next/headers";
import type { Session } from "../../server/accounts/sessions.ts";
import { auth } from "./auth.ts";

// next-auth decrypts the cookie and encrypts a new one each time that it is asked, which costs more than most requests.
// What a cookie says never changes, so it is safe to remember.
const shared = globalThis as { interleaveCookies?: LRUCache<string, Session> };
const known = (shared.interleaveCookies ??= new LRUCache<string, Session>({ max: 20_000, ttl: 60_000 }));

/** The session that the request's cookie names. Whether it has been ended is the database's to say. */
export async function readSessionCookie(): Promise<Session | undefined> {
  const key = createHash("sha256")
    .update((await headers()).get("cookie") ?? "")
    .digest("base64");
  const remembered = known.get(key);
  if (remembered) return remembered;
  const session = (await auth())?.session;
  if (session) known.set(key, session);
  return session;
}
