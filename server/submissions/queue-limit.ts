import { UNFINISHED } from "../jobs/leases.ts";
import { TooMany } from "../limits/too-many.ts";
import { readSettings } from "../settings.ts";
import type { Transaction } from "../storage/database.ts";

export const MAX_UNFINISHED = 100;

export async function requireRoomInQueue(transaction: Transaction, userId: string): Promise<void> {
  const count = await transaction.job.count({ where: { ...UNFINISHED, userId, kind: "submission" } });
  if (count < MAX_UNFINISHED * readSettings().rateFactor) return;
  throw new TooMany(`${count} of your submissions are still waiting to be graded, so this one was not taken.`, 30);
}
