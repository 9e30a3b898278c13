import { GRADING_STATUS, type GradingStatus } from "../grading/status.ts";
import { Refusal } from "../refusal.ts";
import type { Transaction } from "../storage/database.ts";

/** A compile error or a failure of the grader costs no attempt. A submission that awaits grading reserves one. */
export function costsAttempt({ status, rejected }: { status: GradingStatus; rejected: boolean }): boolean {
  return status !== "error" && !rejected;
}

/** The caller holds the lock on the student's submits, so that two submits cannot both take the last attempt. */
export async function requireAttemptLeft(
  transaction: Transaction,
  { assignmentId, userId }: { assignmentId: string; userId: string },
  limit: number,
): Promise<void> {
  const results = await transaction.$queryRaw<{ status: GradingStatus; rejected: boolean }[]>`
    SELECT ${GRADING_STATUS} AS status, r.rejected
    FROM "Submission" s JOIN "Result" r ON r."submissionId" = s.id AND r.counts JOIN "Job" j ON j.id = r.id
    WHERE s."assignmentId" = ${assignmentId}::uuid AND s."userId" = ${userId}::uuid`;
  const used = results.filter(costsAttempt);
  if (used.length < limit) return;
  const hope = used.some(({ status }) => status !== "graded")
    ? " One that is still being graded comes back if its code does not compile."
    : "";
  throw new Refusal("conflict", `You have used ${limit === 1 ? "your one attempt" : `all ${limit} attempts`}.${hope}`);
}
