import type { Actor } from "../access/actor.ts";
import { requireNotArchived } from "../access/archive.ts";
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

/** Looks at a change from before and after, inside its transaction, and undoes it by throwing. */
export type Review = <T>(transaction: Transaction, courseId: string, change: () => Promise<T>) => Promise<T>;

/**
 * Runs a change by staff in a transaction that also holds the audit rows which it records, so that both are kept or
 * neither is. `actor` is null for the command line, and `courseId` for a change that concerns no course.
 */
export function audited<T>(
  actor: Actor | null,
  courseId: string | null,
  work: (transaction: Transaction, record: (change: Change) => void) => Promise<T>,
  review?: Review,
): Promise<T> {
  return database().$transaction(
    async (transaction) => {
      if (courseId) await requireNotArchived(transaction, courseId);
      const changes: Change[] = [];
      const change = (): Promise<T> => work(transaction, (made) => changes.push(made));
      const outcome = await (review && courseId ? review(transaction, courseId, change) : change());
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
