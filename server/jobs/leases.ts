// A job's way from `queued` to `running`, and from there back, or on to `done` or `error`. Several workers may choose
// one job, so a lease on its row decides who does it. Leases go by Postgres's clock, and each change here is
// idempotent, so a worker can repeat it after an outage.
import { randomUUID } from "node:crypto";
import { database, takeAdvisoryLock, type Transaction } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import type { JobStatus } from "../storage/generated/enums.ts";
import { storableJson, storableText } from "../storage/storable.ts";
import { DEFERRAL } from "./shares.ts";

/** A fault is a failed try that the worker reported, as opposed to one in which the worker died. */
export const MAX_TRIES = 3;
/** A job that passed a cap will most likely do so again. It has one more try, in case the machine was to blame. */
export const MAX_TRIES_AT_CAP = 2;
/** A job seldom causes its worker's death, so deaths have a count of their own and a higher limit. */
export const MAX_DEATHS = 6;
/** This and `LEASE_RENEWAL` are in milliseconds. */
export const LEASE = 10_000;
export const LEASE_RENEWAL = 2000;

export const UNFINISHED: { status: { in: JobStatus[] } } = { status: { in: ["queued", "running"] } };

const THIS_PROCESS = randomUUID();
const LEASE_INTERVAL = Prisma.raw(`interval '${LEASE} milliseconds'`);
/** Guards each update, so that a worker that has lost its lease changes nothing. */
const HELD_HERE = Prisma.sql`status = 'running' AND holder = ${THIS_PROCESS}::uuid`;
const UNTRIED = Prisma.sql`status = 'queued', tries = tries - 1, holder = NULL, "heldUntil" = NULL`;

export interface Claim {
  kind: string;
  line: string;
  priority: number;
}

/** Takes the job's lease. Null if the job is finished or deleted, or another worker has it. */
export async function claimJob(id: string): Promise<Claim | null> {
  const [claim] = await database().$queryRaw<Claim[]>`
    UPDATE "Job"
    SET status = 'running', tries = tries + (status = 'queued')::int, progress = NULL,
      holder = ${THIS_PROCESS}::uuid, "heldUntil" = now() + ${LEASE_INTERVAL}
    WHERE id = ${id}::uuid AND (status = 'queued' OR ${HELD_HERE})
    RETURNING kind, line, priority`;
  return claim ?? null;
}

/** False once the job is no longer this worker's: another took or finished it, or it was deleted. */
export async function renewLease(id: string): Promise<boolean> {
  const renewed = await database().$executeRaw`
    UPDATE "Job" SET "heldUntil" = now() + ${LEASE_INTERVAL} WHERE id = ${id}::uuid AND ${HELD_HERE}`;
  return renewed > 0;
}

export async function recordProgress(id: string, progress: object): Promise<void> {
  await database().$executeRaw`
    UPDATE "Job" SET progress = ${JSON.stringify(storableJson(progress))}::json
    WHERE id = ${id}::uuid AND ${HELD_HERE}`;
}

/**
 * Marks the job as done and has `saveOutcome` write in the same transaction, unless it is finished or deleted already.
 * This needs no lease, as an outcome is right whichever worker reached it. The first to arrive is kept.
 * `lockFirst` takes the locks that must come before the job's own.
 */
export async function finishJob(
  id: string,
  saveOutcome: (transaction: Transaction) => Promise<void>,
  lockFirst?: (transaction: Transaction) => Promise<void>,
): Promise<void> {
  await database().$transaction(
    async (transaction) => {
      // The lock brings an idle time-out, so a worker that freezes here does not keep the row locked for ever.
      await takeAdvisoryLock(transaction, `finish ${id}`);
      await lockFirst?.(transaction);
      const { count } = await transaction.job.updateMany({
        where: { id, ...UNFINISHED },
        data: { status: "done", progress: Prisma.DbNull, finishedAt: new Date() },
      });
      if (count > 0) await saveOutcome(transaction);
    },
    { maxWait: 10_000, timeout: 60_000 },
  );
}

/**
 * Queues the job again after a back-off, and returns that in milliseconds. Null if the job has ended as `error`.
 * One that passed a cap goes behind the rest of its line.
 */
export async function recordFault(id: string, description: string, passedCap = false): Promise<number | null> {
  const spent = Prisma.sql`tries >= ${passedCap ? MAX_TRIES_AT_CAP : MAX_TRIES}`;
  const usedUntil = Prisma.sql`(SELECT "usedUntil" FROM "QueueShare" share WHERE share.line = "Job".line)`;
  const priority = passedCap
    ? Prisma.sql`greatest(priority, ${usedUntil}) + ${DEFERRAL.afterCap}`
    : Prisma.sql`priority`;
  const backOff = Prisma.sql`(1000 * power(5, least(tries, ${MAX_TRIES}) - 1))::int`;
  const [job] = await database().$queryRaw<{ status: JobStatus; wait: number }[]>`
    UPDATE "Job"
    SET ${endOrRequeue(spent)}, fault = ${storableText(description)}, priority = ${priority},
      "heldUntil" = CASE WHEN NOT ${spent} THEN now() + ${backOff} * interval '1 millisecond' END
    WHERE id = ${id}::uuid AND ${HELD_HERE}
    RETURNING status::text, ${backOff} AS wait`;
  return job?.status === "queued" ? job.wait : null;
}

/** For a worker that is told to stop: the try does not count. */
export async function handBack(id: string): Promise<void> {
  await database().$executeRaw`UPDATE "Job" SET ${UNTRIED} WHERE id = ${id}::uuid AND ${HELD_HERE}`;
}

/** For a worker without a JDK: the try does not count, and only workers that have one take the job from now on. */
export async function leaveForJdk(id: string): Promise<void> {
  await database().$executeRaw`UPDATE "Job" SET ${UNTRIED}, "needsJdk" = true WHERE id = ${id}::uuid AND ${HELD_HERE}`;
}

/** Takes back the jobs whose lease has run out, and returns how many. */
export function releaseAbandoned(): Promise<number> {
  // Nobody could renew a lease while Postgres was down, so after its start all leases get their full time again.
  return database().$executeRaw`
    UPDATE "Job"
    SET ${endOrRequeue(Prisma.sql`deaths + 1 >= ${MAX_DEATHS}`, 1)}, tries = greatest(tries - 1, 0),
      fault = 'The worker stopped while grading.', "heldUntil" = NULL
    WHERE id IN (
      SELECT id FROM "Job"
      WHERE status = 'running' AND greatest("heldUntil", pg_postmaster_start_time() + ${LEASE_INTERVAL}) < now()
      FOR NO KEY UPDATE SKIP LOCKED
    )`;
}

/**
 * An error prepares the job for a retry by staff. It clears the count of deaths, and moves the job to a line of
 * retries: in their authors' lines, a hundred old jobs that hit a cap would all go before anything new.
 */
function endOrRequeue(isSpent: Prisma.Sql, newDeaths = 0): Prisma.Sql {
  return Prisma.sql`
    status = (CASE WHEN ${isSpent} THEN 'error' ELSE 'queued' END)::"JobStatus",
    "finishedAt" = CASE WHEN ${isSpent} THEN now() END,
    deaths = CASE WHEN ${isSpent} THEN 0 ELSE deaths + ${newDeaths} END,
    line = CASE WHEN ${isSpent} THEN concat_ws(' ', 'retried', kind, "assignmentId") ELSE line END,
    holder = NULL`;
}
