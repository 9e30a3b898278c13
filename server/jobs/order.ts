// Which waiting job goes next. `shares.ts` keeps the figures that decide it.
import { database } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { STRANDED } from "./live-workers.ts";
import { RANK } from "./shares.ts";

/**
 * As the two indexes of lines have it. `IS TRUE` hides the status from `Job_queue_idx`. Postgres would read every
 * waiting job through that, while its statistics are from a time when none waited.
 */
const WAITING = Prisma.sql`(status = 'queued') IS TRUE`;
const PERSONAL = Prisma.sql`kind IN ('submission', 'run', 'scratch')`;
/** Not backing off after a fault. */
const DUE = Prisma.sql`("heldUntil" > now()) IS NOT TRUE`;
const COLUMNS = Prisma.sql`id, line, priority, "createdAt"`;
const IN_LINE = Prisma.sql`priority, "createdAt", id`;

/** People's lines are many and short. The others are few and may be very long, so only their heads are read. */
function withHeads(eligible: Prisma.Sql): Prisma.Sql {
  const ready = Prisma.sql`SELECT ${COLUMNS} FROM "Job" WHERE ${eligible} AND ${DUE} AND NOT ${PERSONAL}`;
  return Prisma.sql`
    WITH RECURSIVE head AS (
      (${ready} ORDER BY line, ${IN_LINE} LIMIT 1)
      UNION ALL
      SELECT following.* FROM head, LATERAL (${ready} AND line > head.line ORDER BY line, ${IN_LINE} LIMIT 1) following
    )`;
}

/** Null if none is ready. Another worker may be told the same. */
export async function findNextJob(hasJdk = true): Promise<string | null> {
  const eligible = hasJdk ? WAITING : Prisma.sql`${WAITING} AND NOT "needsJdk"`;
  const [next] = await database().$queryRaw<{ id: string }[]>`
    ${withHeads(eligible)}
    SELECT id FROM (TABLE head UNION ALL SELECT ${COLUMNS} FROM "Job" WHERE ${eligible} AND ${DUE} AND ${PERSONAL}) job
      LEFT JOIN "QueueShare" share USING (line)
    ORDER BY ${RANK}, ${IN_LINE} LIMIT 1`;
  return next?.id ?? null;
}

export async function isJdkJobReady(): Promise<boolean> {
  const [{ exists }] = await database().$queryRaw<{ exists: boolean }[]>`
    SELECT EXISTS (SELECT FROM "Job" WHERE ${WAITING} AND "needsJdk" AND ${DUE})`;
  return exists;
}

/** Those that any worker may take, and that are therefore owed a turn. */
export async function countReadyJobs(atMost: number): Promise<number> {
  // Without an order, Postgres would scan the table while its statistics are from a time when many jobs waited.
  const [{ count }] = await database().$queryRaw<{ count: number }[]>`
    SELECT count(*)::int
    FROM (
      SELECT FROM "Job" WHERE status = 'queued' AND ${DUE} AND NOT "needsJdk" ORDER BY ${IN_LINE} LIMIT ${atMost}
    ) ready`;
  return count;
}

const PLACES_LIFETIME = 1000;
/** What a job that has not run yet is taken to cost. */
const TYPICAL_SECONDS = 1;

// Everyone who waits asks for their place, and one query a second answers them all.
let known: { at: number; places: Promise<Map<string, number>> } | undefined;

/**
 * An estimate of the place of a submission or a run, by the id of either. Counted from 1, and up to a second old. A line
 * of staff's work that goes first counts as one. Null unless it awaits its first grading, and a worker can do that.
 */
export async function placeInQueue(id: string): Promise<number | null> {
  if (!known || known.at <= Date.now() - PLACES_LIFETIME) known = { at: Date.now(), places: readPlaces() };
  return (await known.places).get(id) ?? (await readPlaces(id)).get(id) ?? null;
}

async function readPlaces(only?: string): Promise<Map<string, number>> {
  const eligible = Prisma.sql`${WAITING} AND NOT ${STRANDED}`;
  const waiting = await database().$queryRaw<{ watched: string; place: number }[]>`
    ${withHeads(eligible)}, job AS (
      SELECT *, NULL::uuid AS watched FROM head
      UNION ALL SELECT ${COLUMNS}, coalesce("submissionId", id) FROM "Job" WHERE ${eligible} AND ${PERSONAL}
    ), ranked AS (
      SELECT ${COLUMNS}, watched,
        greatest(priority, min(${RANK}) OVER in_line + ${TYPICAL_SECONDS} * (row_number() OVER in_line - 1)) AS expected
      FROM job LEFT JOIN "QueueShare" share USING (line) WINDOW in_line AS (PARTITION BY line ORDER BY ${IN_LINE})
    )
    SELECT * FROM (SELECT watched, (row_number() OVER (ORDER BY expected, ${IN_LINE}))::int AS place FROM ranked) places
    WHERE ${only ? Prisma.sql`watched = ${only}::uuid` : Prisma.sql`watched IS NOT NULL`}`;
  return new Map(waiting.map(({ watched, place }) => [watched, place]));
}
