import { OWNED_SUBMISSIONS } from "../access/credits.ts";
import { Refusal } from "../refusal.ts";
import type { Transaction } from "../storage/database.ts";
import { GRADING_STATUS, type GradingStatus } from "./status.ts";

/** A compile error or a failure of the grader costs no attempt. A submission that awaits grading reserves one. */
export function costsAttempt({ status, rejected }: { status: GradingStatus; rejected: boolean }): boolean {
  return status !== "error" && !rejected;
}

/** One row for each attempt that one of these people has used, by their own submission or a teammate's. */
export async function findUsedAttempts(
  reader: Transaction,
  assignmentId: string,
  userIds: string[],
): Promise<{ userId: string; status: GradingStatus }[]> {
  const results = await reader.$queryRaw<{ userId: string; status: GradingStatus; rejected: boolean }[]>`
    SELECT s."userId", ${GRADING_STATUS} AS status, r.rejected
    FROM ${OWNED_SUBMISSIONS} s JOIN "Result" r ON r."submissionId" = s.id AND r.counts JOIN "Job" j ON j.id = r.id
    WHERE s."assignmentId" = ${assignmentId}::uuid AND s."userId" = ANY(${userIds}::uuid[])`;
  return results.filter(costsAttempt);
}

/** The caller holds the locks on the student's and their team's submits, so that two submits cannot both take the last attempt. */
export async function requireAttemptLeft(
  transaction: Transaction,
  { assignmentId, userId }: { assignmentId: string; userId: string },
  limit: number,
): Promise<void> {
  const used = await findUsedAttempts(transaction, assignmentId, [userId]);
  if (used.length < limit) return;
  const hope = used.some(({ status }) => status !== "graded")
    ? " One that is still being graded comes back if its code does not compile."
    : "";
  throw new Refusal("conflict", `You have used ${limit === 1 ? "your one attempt" : `all ${limit} attempts`}.${hope}`);
}
