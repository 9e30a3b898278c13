// An archived course can be read as before, but its records are final. They change in only two ways: by staff, through
// `audited`, and by a submission. Both ask here.
import { Refusal } from "../refusal.ts";
import type { Transaction } from "../storage/database.ts";

export function checkNotArchived({ archived }: { archived: boolean }): void {
  if (!archived) return;
  throw new Refusal(
    "conflict",
    "This course is archived, so it takes no submissions or changes. An administrator can reopen it.",
  );
}

export async function requireNotArchived(transaction: Transaction, courseId: string): Promise<void> {
  checkNotArchived(await transaction.course.findUniqueOrThrow({ where: { id: courseId }, select: { archived: true } }));
}
