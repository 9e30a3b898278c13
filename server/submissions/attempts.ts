import { Refusal } from "../refusal.ts";
import type { Transaction } from "../storage/database.ts";
import type { ResultStatus } from "../storage/generated/enums.ts";

/** A compile error or a failure of the grader costs no attempt. A submission that awaits grading reserves one. */
export function costsAttempt({ status, rejected }: { status: ResultStatus; rejected: boolean }): boolean {
  return status !== "error" && !rejected;
}

/** The caller holds the lock on the student's submits, so that two submits cannot both take the last attempt. */
export async function requireAttemptLeft(
  transaction: Transaction,
  submission: { assignmentId: string; userId: string },
  limit: number,
): Promise<void> {
  const results = await transaction.result.findMany({
    where: { counts: true, submission },
    select: { status: true, rejected: true },
  });
  const used = results.filter(costsAttempt);
  if (used.length < limit) return;
  const hope = used.some(({ status }) => status !== "graded")
    ? " One that is still being graded comes back if its code does not compile."
    : "";
  throw new Refusal("conflict", `You have used ${limit === 1 ? "your one attempt" : `all ${limit} attempts`}.${hope}`);
}
