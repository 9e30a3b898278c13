import { Refusal } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { Actor } from "./actor.ts";

export async function isAdministrator(actor: Actor, transaction: Transaction = database()): Promise<boolean> {
  return (await transaction.user.count({ where: { id: actor.id, isAdmin: true } })) > 0;
}

export async function requireAdministrator(actor: Actor, transaction?: Transaction): Promise<void> {
  if (!(await isAdministrator(actor, transaction))) throw new Refusal("forbidden", "Only administrators may do this.");
}
