import { z } from "zod";
import { ACTOR_FIELDS, type Actor } from "../access/actor.ts";
import { requireAdministrator } from "../access/administrators.ts";
import { audited } from "../audit/audited.ts";
import { parseEdit, refuseStale } from "../edits.ts";
import { parseInput, shortText } from "../input.ts";
import { notFound, Refusal } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import { checkedId } from "../storage/storable.ts";
import { localPart } from "./email.ts";
import { issueLink, type IssuedLink } from "./issue-links.ts";
import { renameAccount } from "./names.ts";
import { describePerson, emailAddress, findOrCreateAccount, lockAccounts } from "./users.ts";

export async function hasAdministrator(transaction: Transaction = database()): Promise<boolean> {
  return (await transaction.user.count({ where: { isAdmin: true } })) > 0;
}

async function requireAccount(transaction: Transaction, id: string): Promise<Actor & { isAdmin: boolean }> {
  const account = await transaction.user.findUnique({
    where: { id: checkedId(id, "account") },
    select: { ...ACTOR_FIELDS, isAdmin: true },
  });
  if (!account) throw notFound("account");
  return account;
}

const accountChanges = z.strictObject({ name: shortText(), isAdmin: z.boolean() }).partial();

export async function updateAccount(actor: Actor, userId: string, input: unknown): Promise<void> {
  await requireAdministrator(actor);
  const edit = parseEdit(accountChanges, input);
  await audited(actor, null, async (transaction, record) => {
    // One at a time, or two administrators could each remove the other.
    await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('interleave administrators'))`;
    await requireAdministrator(actor, transaction);
    await lockAccounts(transaction, [checkedId(userId, "account")]);
    const account = await requireAccount(transaction, userId);
    refuseStale(edit, account, { name: "name" });
    const { name = account.name, isAdmin = account.isAdmin } = edit.changes;
    await renameAccount(transaction, record, account, name);
    if (account.isAdmin === isAdmin) return;
    await transaction.user.update({ where: { id: account.id }, data: { isAdmin } });
    if (!(await hasAdministrator(transaction))) {
      throw new Refusal("conflict", "This is the only administrator. Make another one first.");
    }
    record(
      isAdmin
        ? { action: "admin.grant", summary: `Made ${describePerson(account)} an administrator.` }
        : { action: "admin.remove", summary: `Removed ${describePerson(account)} as an administrator.` },
    );
  });
}

export async function issueAccountLink(actor: Actor, userId: string): Promise<IssuedLink> {
  await requireAdministrator(actor);
  return audited(actor, null, async (transaction, record) => {
    const account = await requireAccount(transaction, userId);
    if (account.id === actor.id) throw new Refusal("forbidden", "Change your own password on your account page.");
    return issueLink(transaction, record, actor, account);
  });
}

/** For the command line, whose authority is that it can reach the database. */
export async function appointAdministrator(input: unknown): Promise<IssuedLink & { email: string }> {
  const { email, name } = parseInput(z.object({ email: emailAddress, name: shortText().optional() }), input);
  return audited(null, null, async (transaction, record) => {
    const account = await findOrCreateAccount(transaction, email, name ?? localPart(email));
    const { count } = await transaction.user.updateMany({
      where: { id: account.id, isAdmin: false },
      data: { isAdmin: true },
    });
    if (count > 0) record({ action: "admin.grant", summary: `Made ${describePerson(account)} an administrator.` });
    return { email, ...(await issueLink(transaction, record, null, account)) };
  });
}
