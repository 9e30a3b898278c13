import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { audited } from "../audit/audited.ts";
import { parseEdit, refuseStale } from "../edits.ts";
import { parseInput, shortText } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { database } from "../storage/database.ts";
import { renameAccount } from "./names.ts";
import { tryCurrentPassword, tryNewPassword } from "./password-tries.ts";
import { hashPassword, newPassword, passwordMatches } from "./passwords.ts";
import { lockAccounts } from "./users.ts";

export interface OwnAccount extends Actor {
  isAdmin: boolean;
  hasPassword: boolean;
}

export async function readOwnAccount(actor: Actor): Promise<OwnAccount> {
  const { id, email, name, isAdmin, passwordHash } = await database().user.findUniqueOrThrow({
    where: { id: actor.id },
  });
  return { id, email, name, isAdmin, hasPassword: passwordHash !== null };
}

export async function updateOwnAccount(actor: Actor, input: unknown): Promise<OwnAccount> {
  const edit = parseEdit(z.strictObject({ name: shortText() }), input);
  await audited(actor, null, async (transaction, record) => {
    await lockAccounts(transaction, [actor.id]);
    const account = await transaction.user.findUniqueOrThrow({ where: { id: actor.id } });
    refuseStale(edit, account, { name: "name" });
    await renameAccount(transaction, record, account, edit.changes.name);
  });
  return readOwnAccount(actor);
}

const passwordChange = z.strictObject({ current: z.string(), password: newPassword });

/** Ends every session, voids any link and disconnects every LMS. API tokens stay, as their owner can see and revoke them. */
export async function changePassword(actor: Actor, input: unknown): Promise<void> {
  const { id } = actor;
  const { current, password } = parseInput(passwordChange, input);
  const { passwordHash: oldHash } = await database().user.findUniqueOrThrow({ where: { id } });
  const wrong = new Refusal("invalid", "The current password is wrong.", "current");
  if (!(await tryCurrentPassword(actor, () => passwordMatches(current, oldHash)))) throw wrong;
  const passwordHash = await tryNewPassword(id, () => hashPassword(password));
  await database().$transaction(async (transaction) => {
    // Hashing takes a while, and a reset in the meantime must stand.
    const { count } = await transaction.user.updateMany({
      where: { id, passwordHash: oldHash },
      data: { passwordHash, sessionEpoch: { increment: 1 } },
    });
    if (count === 0) throw wrong;
    await transaction.accountLink.deleteMany({ where: { userId: id } });
    await transaction.ltiIdentity.deleteMany({ where: { userId: id } });
  });
}
