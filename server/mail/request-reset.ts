import { z } from "zod";
import { countResetRequest } from "../accounts/password-tries.ts";
import { emailAddress } from "../accounts/users.ts";
import { parseInput } from "../input.ts";
import { database } from "../storage/database.ts";
import { requireMail } from "./outbox.ts";

/**
 * Serves someone who is not signed in. It never looks for the account, so neither its answer nor the time that it takes
 * can tell whether there is one. The sender does that later, on its own clock.
 */
export async function requestReset(input: unknown, client: string): Promise<void> {
  requireMail();
  const { email } = parseInput(z.strictObject({ email: emailAddress }), input);
  await countResetRequest(email, client);
  await database().mail.createMany({ data: { kind: "reset", address: email } });
}
