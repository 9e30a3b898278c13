"use server";

import { Refusal } from "../../../server/refusal.ts";
import { submit } from "../../../server/submissions/submit.ts";
import { signedInUser } from "../../_lib/session.ts";

export async function submitAction(assignmentId: string, source: string): Promise<{ id: string } | { error: string }> {
  const actor = await signedInUser();
  // A redirect would lose what is in the editor.
  if (!actor) return { error: "You are signed out. Sign in again in another tab, then submit." };
  try {
    return { id: await submit(actor, String(assignmentId), String(source)) };
  } catch (error) {
    if (error instanceof Refusal) return { error: error.message };
    throw error;
  }
}
