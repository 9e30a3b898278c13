// Which waiting job goes next. `shares.ts` keeps the figures that decide it.
import { database } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { RANK } from "./shares.ts";

/**
 * As the two indexes of lines have it. `IS TRUE` hides the status from `Job_queue_idx`. Postgres would read every
 * waiting job through that, while its statistics are from a time when none waited.
 */
const WAITING = Prisma.sql`(status = 'queued') IS TRUE`;
const PERSONAL = Prisma.sql`kind IN ('submission', 'run')`;
/** Not backing off after a fault. */
const DUE = Prisma.sql`("heldUntil" > now()) IS NOT TRUE`;
const COLUMNS = Prisma.sql`id, line, priority, "createdAt"`;
const IN_LINE = Prisma.sql`priority, "createdAt", id`;

const READY_FOR_STAFF = Prisma.sql`SELECT ${COLUMNS} FROM "Job" WHERE ${WAITING} AND ${DUE} AND NOT ${PERSONAL}`;
/** People's lines are many and short. The others are few and may be very long, so only their heads are read. */
const WITH_HEADS = Prisma.sql`
  WITH RECURSIVE head AS (
    (${READY_FOR_STAFF} ORDER BY line, ${IN_LINE} LIMIT 1)
    UNION ALL
    SELECT following.* FROM head,
      LATERAL (${READY_FOR_STAFF} AND line > head.line ORDER BY line, ${IN_LINE} LIMIT 1) following
  )`;

/** Null if none is ready. Another worker may be told the same. */
export async function findNextJob(): Promise<string | null> {
  const [next] = await database().$queryRaw<{ id: string }[]>`
    ${WITH_HEADS}
    SELECT id FROM (TABLE head UNION ALL SELECT ${COLUMNS} FROM "Job" WHERE ${WAITING} AND ${DUE} AND ${PERSONAL}) job
      LEFT JOIN "QueueShare" share USING (line)
    ORDER BY ${RANK}, ${IN_LINE} LIMIT 1`;
  return next?.id ?? null;
}

export async function countReadyJobs(atMost: number): Promise<number> {
  // Without an order, Postgres would scan the table while its statistics are from a time when many jobs waited.
  const [{ count }] = await database().$queryRaw<{ count: number }[]>`
    SELECT count(*)::int
    FROM (SELECT FROM "Job" WHERE status = 'queued' AND ${DUE} ORDER BY ${IN_LINE} LIMIT ${atMost}) ready`;
  return count;
}

const PLACES_LIFETIME = 1000;
/** What a job that has not run yet is taken to cost. */
const TYPICAL_SECONDS = 1;

// Everyone who waits asks for their place, and one query a second answers them all.
let known: { at: number; places: Promise<Map<string, number>> } | undefined;

/**
 * An estimate of the place of a submission or a run, by the id of either. Counted from 1, and up to a second old. A line
 * of staff's work that goes first counts as one. Null unless it awaits its first grading.
 */
export async function placeInQueue(id: string): Promise<number | null> {
  if (!known || known.at <= Date.now() - PLACES_LIFETIME) known = { at: Date.now(), places: readPlaces() };
  return (await known.places).get(id) ?? (await readPlaces(id)).get(id) ?? null;
}

async function readPlaces(only?: string): Promise<Map<string, number>> {
  const waiting = await database().$queryRaw<{ watched: string; place: number }[]>`
    ${WITH_HEADS}, job AS (
      SELECT *, NULL::uuid AS watched FROM head
      UNION ALL SELECT ${COLUMNS}, coalesce("submissionId", id) FROM "Job" WHERE ${WAITING} AND ${PERSONAL}
    ), ranked AS (
      SELECT ${COLUMNS}, watched,
        greatest(priority, min(${RANK}) OVER in_line + ${TYPICAL_SECONDS} * (row_number() OVER in_line - 1)) AS expected
      FROM job LEFT JOIN "QueueShare" share USING (line) WINDOW in_line AS (PARTITION BY line ORDER BY ${IN_LINE})
    )
    SELECT * FROM (SELECT watched, (row_number() OVER (ORDER BY expected, ${IN_LINE}))::int AS place FROM ranked) places
    WHERE ${only ? Prisma.sql`watched = ${only}::uuid` : Prisma.sql`watched IS NOT NULL`}`;
  return new Map(waiting.map(({ watched, place }) => [watched, place]));
}
