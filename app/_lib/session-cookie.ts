import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { User } from "next-auth";
import { headers } from "next/headers";
import { auth } from "./auth.ts";

// next-auth decrypts the cookie and encrypts a new one each time that it is asked, which costs more than most requests.
// What a cookie says never changes, so all that remembering does is let one expire up to a minute late.
const shared = globalThis as { interleaveCookies?: LRUCache<string, User> };
const known = (shared.interleaveCookies ??= new LRUCache<string, User>({ max: 20_000, ttl: 60_000 }));

/** Whom the request's cookie names. Whether that session has been ended is the database's to say. */
export async function readSessionCookie(): Promise<User | undefined> {
  const key = createHash("sha256")
    .update((await headers()).get("cookie") ?? "")
    .digest("base64");
  const remembered = known.get(key);
  if (remembered) return remembered;
  const user = (await auth())?.user;
  if (user) known.set(key, user);
  return user;
}
