// A browser that has been in an account has its own count of failed sign-ins there, which no stranger can use up.
import { createHmac, randomBytes, timingSafeEqual } from "node:crypto";
import { cookies, headers } from "next/headers";
import type { Visitor } from "../../server/accounts/password-tries.ts";
import { normalEmail } from "../../server/accounts/users.ts";
import { ADDRESS_HEADER } from "../../server/limits/client-address.ts";
import { readSettings } from "../../server/settings.ts";

const COOKIE = "interleave.browser";
const YEAR = 365 * 24 * 60 * 60;

function sealed(id: string, email: string): string {
  const seal = createHmac("sha256", readSettings().authSecret!).update(JSON.stringify([COOKIE, id, email]));
  return `${id}.${seal.digest("base64url")}`;
}

export async function rememberBrowser(email: string): Promise<void> {
  const secure = readSettings().publicUrl?.startsWith("https:");
  const value = sealed(randomBytes(12).toString("base64url"), email);
  (await cookies()).set(COOKIE, value, { httpOnly: true, sameSite: "strict", secure, maxAge: YEAR });
}

export async function visitorAddress(): Promise<string> {
  return (await headers()).get(ADDRESS_HEADER) ?? "unknown";
}

export async function visitorTo(email: string): Promise<Visitor> {
  const value = (await cookies()).get(COOKIE)?.value ?? "";
  const [id] = value.split(".");
  const [given, expected] = [Buffer.from(value), Buffer.from(sealed(id, normalEmail(email)))];
  const isKnown = given.length === expected.length && timingSafeEqual(given, expected);
  return { address: await visitorAddress(), browser: isKnown ? id : undefined };
}
