import { UNFINISHED } from "../jobs/leases.ts";
import { PRIORITY } from "../jobs/priority.ts";
import { TooMany } from "../limits/too-many.ts";
import { readSettings } from "../settings.ts";
import type { Transaction } from "../storage/database.ts";

export const MAX_UNFINISHED = 100;

/** Below its cap, `priority` is the number of the person's unfinished submissions, so most need no query here. */
export async function requireRoomInQueue(transaction: Transaction, userId: string, priority: number): Promise<void> {
  if (priority < PRIORITY.trialOfSolutions - 1) return;
  const count = await transaction.job.count({ where: { ...UNFINISHED, userId, kind: "submission" } });
  if (count < MAX_UNFINISHED * readSettings().rateFactor) return;
  throw new TooMany(`${count} of your submissions are still waiting to be graded, so this one was not taken.`, 30);
}
