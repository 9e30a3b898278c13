import type { Actor } from "../access/actor.ts";
import { database, type Transaction } from "../storage/database.ts";
import { storableJson, storableText } from "../storage/storable.ts";

export interface Change {
  /** Such as `override.set`. */
  action: string;
  /** A sentence for the instructor, with names and not ids. */
  summary: string;
  /** Values before and after. Never a secret. */
  details?: object;
}

/**
 * Runs a change by staff in a transaction that also holds the audit rows which it records, so that both are kept or
 * neither is. `actor` is null for the command line, and `courseId` for a change that concerns no course.
 */
export function audited<T>(
  actor: Actor | null,
  courseId: string | null,
  work: (transaction: Transaction, record: (change: Change) => void) => Promise<T>,
): Promise<T> {
  return database().$transaction(
    async (transaction) => {
      const changes: Change[] = [];
      const outcome = await work(transaction, (change) => changes.push(change));
      await transaction.auditEntry.createMany({
        data: changes.map(({ action, summary, details }) => ({
          courseId,
          actorId: actor?.id,
          action,
          summary: storableText(summary),
          details: details && storableJson(details),
        })),
      });
      return outcome;
    },
    { maxWait: 10_000, timeout: 60_000 },
  );
}
