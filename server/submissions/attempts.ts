import { Refusal } from "../refusal.ts";
import type { Transaction } from "../storage/database.ts";
import type { ResultStatus } from "../storage/generated/enums.ts";

/** A compile error and a fault of ours are free. What is not graded yet holds its attempt meanwhile. */
export function costsAttempt({ status, rejected }: { status: ResultStatus; rejected: boolean }): boolean {
  return status !== "error" && !rejected;
}

/** Refuses if none is left. Otherwise the student's other submits wait until this transaction ends. */
export async function reserveAttempt(
  transaction: Transaction,
  submission: { assignmentId: string; userId: string },
  limit: number,
): Promise<void> {
  const key = submission.assignmentId + submission.userId;
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${key}, 0))`;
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
