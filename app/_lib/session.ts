import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import type { Actor } from "../../server/access/actor.ts";
import { findSessionUser, type SessionUser } from "../../server/accounts/sessions.ts";
import { spend } from "../../server/limits/rates.ts";
import { Refusal } from "../../server/refusal.ts";
import { returnPath } from "./return-path.ts";
import { readSessionCookie } from "./session-cookie.ts";

export const signedInUser = cache(async (): Promise<SessionUser | null> => {
  const session = await readSessionCookie();
  return session ? findSessionUser(session) : null;
});

async function withWayBack(path: string): Promise<string> {
  // `interleave serve` sets this header.
  const next = returnPath((await headers()).get("x-interleave-path"));
  return next === "/" ? path : `${path}?${new URLSearchParams({ next })}`;
}

/** Cached, so that a page and its layouts count once. */
const isWithinRate = cache((userId: string) =>
  spend("pages", userId).then(
    () => true,
    () => false,
  ),
);

/** Loads a page's data as the signed-in user. What they may not see does not exist. */
export async function loadPage<T>(load: (actor: Actor) => Promise<T>): Promise<T> {
  const actor = (await signedInUser()) ?? redirect(await withWayBack("/sign-in"));
  if (!(await isWithinRate(actor.id))) redirect(await withWayBack("/slow-down"));
  try {
    return await load(actor);
  } catch (error) {
    if (error instanceof Refusal) notFound();
    throw error;
  }
}
