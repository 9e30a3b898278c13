// A job's way from `queued` to `running`, and back or on to `error`. The queue may deliver a job twice or never, so a
// lease on its row decides who grades it. Leases go by Postgres's clock, and every change here is safe to repeat.
import { randomUUID } from "node:crypto";
import type { TestResult } from "../../grader/formats.ts";
import { database } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import type { ResultStatus } from "../storage/generated/enums.ts";
import { storableJson, storableText } from "../storage/storable.ts";

/** For faults that a worker lived to report. */
export const MAX_TRIES = 3;
/** A worker's death is seldom its job's doing, so deaths have a count of their own and a higher limit. */
export const MAX_DEATHS = 6;
/** In milliseconds, like the next. */
export const LEASE = 10_000;
export const LEASE_RENEWAL = 2000;

export const UNFINISHED: { status: { in: ResultStatus[] } } = { status: { in: ["queued", "running"] } };

export type JobTable = "Result" | "Run";

const TABLES = { Result: Prisma.raw('"Result"'), Run: Prisma.raw('"Run"') };
const THIS_PROCESS = randomUUID();
const LEASE_INTERVAL = Prisma.raw(`interval '${LEASE} milliseconds'`);
/** The fence: a worker that lost its lease changes nothing. */
const HELD_HERE = Prisma.sql`status = 'running' AND holder = ${THIS_PROCESS}::uuid`;

/** Marks the job as running here, unless it is finished or a living worker has it. */
export async function claimTry(table: JobTable, id: string): Promise<boolean> {
  const claim = async (): Promise<boolean> => {
    const claimed = await database().$executeRaw`
      UPDATE ${TABLES[table]}
      SET status = 'running', tries = tries + (status = 'queued')::int, progress = '[]',
        holder = ${THIS_PROCESS}::uuid, "heldUntil" = now() + ${LEASE_INTERVAL}
      WHERE id = ${id}::uuid AND (status = 'queued' OR ${HELD_HERE})`;
    return claimed > 0;
  };
  if (await claim()) return true;
  await releaseAbandoned(table);
  return claim();
}

/** False once the job is no longer this worker's: another took or finished it, or it was deleted. */
export async function renewLease(table: JobTable, id: string): Promise<boolean> {
  const renewed = await database().$executeRaw`
    UPDATE ${TABLES[table]} SET "heldUntil" = now() + ${LEASE_INTERVAL} WHERE id = ${id}::uuid AND ${HELD_HERE}`;
  return renewed > 0;
}

export async function noteProgress(table: JobTable, id: string, finished: TestResult[]): Promise<void> {
  await database().$executeRaw`
    UPDATE ${TABLES[table]} SET progress = ${JSON.stringify(storableJson(finished))}::json
    WHERE id = ${id}::uuid AND ${HELD_HERE}`;
}

/**
 * A fault of ours: the job waits for another try, or ends as `error`. It never gets a score.
 * Returns the milliseconds until that try, or null if there is none.
 */
export async function failTry(table: JobTable, id: string, description: string): Promise<number | null> {
  const spent = Prisma.sql`tries >= ${MAX_TRIES}`;
  const backOff = Prisma.sql`(1000 * power(5, least(tries, ${MAX_TRIES}) - 1))::int`;
  const [job] = await database().$queryRaw<{ status: ResultStatus; wait: number }[]>`
    UPDATE ${TABLES[table]}
    SET ${endOrRequeue(spent)}, fault = ${storableText(description)},
      "heldUntil" = CASE WHEN NOT ${spent} THEN now() + ${backOff} * interval '1 millisecond' END
    WHERE id = ${id}::uuid AND ${HELD_HERE}
    RETURNING status::text, ${backOff} AS wait`;
  return job?.status === "queued" ? job.wait : null;
}

/** For a worker that is told to stop: the try does not count. */
export async function undoTry(table: JobTable, id: string): Promise<void> {
  await database().$executeRaw`
    UPDATE ${TABLES[table]} SET status = 'queued', tries = tries - 1, holder = NULL, "heldUntil" = NULL
    WHERE id = ${id}::uuid AND ${HELD_HERE}`;
}

/** Takes back the jobs whose lease has run out, and returns how many. */
export function releaseAbandoned(table: JobTable): Promise<number> {
  // Nobody could renew a lease while Postgres was down, so after its start all leases get their full time again.
  return database().$executeRaw`
    UPDATE ${TABLES[table]}
    SET ${endOrRequeue(Prisma.sql`deaths + 1 >= ${MAX_DEATHS}`, 1)}, tries = greatest(tries - 1, 0),
      fault = 'The worker stopped while grading.', "heldUntil" = NULL
    WHERE id IN (
      SELECT id FROM ${TABLES[table]}
      WHERE status = 'running' AND greatest("heldUntil", pg_postmaster_start_time() + ${LEASE_INTERVAL}) < now()
      FOR NO KEY UPDATE SKIP LOCKED
    )`;
}

/** An error clears the count of deaths, so that a job that staff send back to the queue starts afresh. */
function endOrRequeue(isSpent: Prisma.Sql, newDeaths = 0): Prisma.Sql {
  return Prisma.sql`
    status = (CASE WHEN ${isSpent} THEN 'error' ELSE 'queued' END)::"ResultStatus",
    "finishedAt" = CASE WHEN ${isSpent} THEN now() END,
    deaths = CASE WHEN ${isSpent} THEN 0 ELSE deaths + ${newDeaths} END,
    holder = NULL`;
}
