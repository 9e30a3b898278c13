// Shares the workers' time among lines of jobs, as a router shares a link by a virtual clock that may leap forward.
// Everything here is in seconds on that clock. A job's `priority` is when it came, a line's `usedUntil` grows by the
// time that its jobs take, and the later of the two is the job's rank. The lowest rank goes first.
import { database } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";

/** How much later than a submission or a run each of these counts as having come. */
export const DEFERRAL = {
  trialOfSolutions: 10,
  regrade: 20,
  trialOfStudents: 30,
  similarity: 30,
  trialOfMutants: 40,
  afterCap: 60,
};

/**
 * The clock gains a second for so many seconds of grading. So it passes every rank in the end, and nothing starves,
 * while a busy line takes at most this fraction of the time from people who have used none.
 */
const SLOWNESS = 20;

/**
 * The clock leaps after a job that begins early, so that spare time is not held against a line. It stays this far
 * behind, which is how much a newcomer may use before they take turns with the busy lines.
 */
export const HEAD_START = 15;

/** Paid when a try begins, so that the other workers do not all turn to the same line before its first charge. */
const DEPOSIT = 2;

const FORGOTTEN_AFTER = Prisma.raw("interval '1 hour'");

export const CLOCK = Prisma.sql`coalesce((SELECT seconds FROM "QueueClock"), 0)`;
/** For a query that joins `job` to its `share`, which may be missing. */
export const RANK = Prisma.sql`greatest(job.priority, share."usedUntil")`;

export async function beginTurn(line: string, priority: number): Promise<void> {
  await database().$executeRaw`
    WITH turn AS (
      SELECT ${RANK} AS rank FROM (SELECT ${priority}::float8 AS priority) job
        LEFT JOIN "QueueShare" share ON line = ${line}
    ), clock AS (
      INSERT INTO "QueueClock" AS stored (seconds) SELECT greatest(rank - ${HEAD_START}, 0) FROM turn
      ON CONFLICT (id) DO UPDATE SET seconds = greatest(stored.seconds, excluded.seconds)
      RETURNING seconds
    )
    INSERT INTO "QueueShare" AS stored (line, "usedUntil")
    SELECT ${line}, greatest(rank, seconds) + ${DEPOSIT} FROM turn, clock
    ON CONFLICT (line) DO UPDATE
    SET "usedUntil" = greatest(stored."usedUntil" + ${DEPOSIT}, excluded."usedUntil"), "beganAt" = now()`;
}

/** For the `seconds` of a turn that have not been charged yet. */
export function chargeTurn(line: string, seconds: number): Promise<void> {
  return charge(line, seconds, 0);
}

export function endTurn(line: string, seconds: number): Promise<void> {
  return charge(line, seconds, DEPOSIT);
}

async function charge(line: string, seconds: number, refund: number): Promise<void> {
  // Like `beginTurn`, it locks the clock before the share.
  await database().$executeRaw`
    WITH clock AS (UPDATE "QueueClock" SET seconds = seconds + ${seconds / SLOWNESS}::float8 RETURNING 1)
    UPDATE "QueueShare" SET "usedUntil" = "usedUntil" + ${seconds - refund}::float8 FROM clock WHERE line = ${line}`;
}

/**
 * For when no job is ready. The clock stands still while no work is done, so without this a quiet site would remember
 * a slow job for ever.
 */
export async function forgetIdleLines(): Promise<void> {
  await database().$executeRaw`
    DELETE FROM "QueueShare" WHERE line IN (
      SELECT line FROM "QueueShare" WHERE "beganAt" < now() - ${FORGOTTEN_AFTER} FOR UPDATE SKIP LOCKED
    )`;
}
