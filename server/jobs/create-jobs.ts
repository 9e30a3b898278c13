import { randomUUID } from "node:crypto";
import type { Transaction } from "../storage/database.ts";
import type { JobKind } from "./kinds.ts";

export interface NewJob {
  kind: JobKind;
  priority: number;
  assignmentId?: string;
  userId?: string;
  submissionId?: string;
}

/** What the queue needs to know of a job. */
export interface QueuedJob {
  id: string;
  priority: number;
}

/**
 * Stores any number of jobs in one statement, and returns them in the order given, which is also their order in the
 * queue within one priority. Pass them to `offerToQueue` once the transaction has committed.
 */
export async function createJobs(
  transaction: Transaction,
  jobs: NewJob[],
  createdAt = new Date(),
): Promise<QueuedJob[]> {
  const ids = ascendingIds(jobs.length, createdAt);
  const rows = jobs.map((job, index) => ({ ...job, id: ids[index] }));
  await transaction.$executeRaw`
    INSERT INTO "Job" (id, kind, priority, "assignmentId", "userId", "submissionId", "createdAt")
    SELECT *, ${createdAt.toISOString()}::timestamptz FROM json_to_recordset(${JSON.stringify(rows)}::json)
      AS job(id uuid, kind text, priority int, "assignmentId" uuid, "userId" uuid, "submissionId" uuid)`;
  return rows.map(({ id, priority }) => ({ id, priority }));
}

/** Version 7 UUIDs, like those that Prisma makes: 48 bits of time, the version digit, and then random bits. */
function ascendingIds(count: number, time: Date): string[] {
  const digits = time.getTime().toString(16).padStart(12, "0");
  const prefix = `${digits.slice(0, 8)}-${digits.slice(8)}-7`;
  return Array.from({ length: count }, () => prefix + randomUUID().slice(prefix.length)).sort();
}
