import { randomUUID } from "node:crypto";
import type { Transaction } from "../storage/database.ts";
import type { JobKind } from "./kinds.ts";
import { CLOCK } from "./shares.ts";

export interface NewJob {
  kind: JobKind;
  /** One of `DEFERRAL`, for work that nobody sits and waits for. */
  deferral?: number;
  assignmentId?: string;
  userId?: string;
  submissionId?: string;
}

export interface QueuedJob {
  id: string;
}

/**
 * Stores any number of jobs in one statement, and returns them in the order given, which is also their order in
 * their line, at one deferral. Pass them to `offerToQueue` once the transaction has committed.
 */
export async function createJobs(
  transaction: Transaction,
  jobs: NewJob[],
  createdAt = new Date(),
): Promise<QueuedJob[]> {
  const ids = ascendingIds(jobs.length, createdAt);
  const rows = jobs.map((job, index) => ({ deferral: 0, ...job, id: ids[index], line: lineOf(job) }));
  await transaction.$executeRaw`
    INSERT INTO "Job" (id, kind, line, priority, "assignmentId", "userId", "submissionId", "createdAt")
    SELECT id, kind, line, ${CLOCK} + deferral, "assignmentId", "userId", "submissionId",
      ${createdAt.toISOString()}::timestamptz
    FROM json_to_recordset(${JSON.stringify(rows)}::json)
      AS job(id uuid, kind text, line text, deferral int, "assignmentId" uuid, "userId" uuid, "submissionId" uuid)`;
  return ids.map((id) => ({ id }));
}

/** A person's runs have a line of their own, so that testing first never puts their submission back. Scratch runs share it. */
function lineOf({ kind, userId, assignmentId }: NewJob): string {
  if (kind === "scratch") return `run ${userId}`;
  const owner = kind === "submission" || kind === "run" ? userId : assignmentId;
  return owner ? `${kind} ${owner}` : kind;
}

/** Version 7 UUIDs, like those that Prisma makes: 48 bits of time, the version digit, and then random bits. */
function ascendingIds(count: number, time: Date): string[] {
  const digits = time.getTime().toString(16).padStart(12, "0");
  const prefix = `${digits.slice(0, 8)}-${digits.slice(8)}-7`;
  return Array.from({ length: count }, () => prefix + randomUUID().slice(prefix.length)).sort();
}
