import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import { findUser, type Actor } from "../../server/accounts/users.ts";
import { Refusal } from "../../server/refusal.ts";
import { auth } from "./auth.ts";

export const signedInUser = cache(async (): Promise<Actor | null> => {
  const id = (await auth())?.user?.id;
  return id ? findUser(id) : null;
});

/** Loads a page's data as the signed-in user. What they may not see does not exist. */
export async function loadPage<T>(load: (actor: Actor) => Promise<T>): Promise<T> {
  const actor = (await signedInUser()) ?? redirect("/sign-in");
  try {
    return await load(actor);
  } catch (error) {
    if (error instanceof Refusal) notFound();
    throw error;
  }
}
