// Which waiting job goes next. `shares.ts` keeps the figures that decide it.
import { database } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { RANK } from "./shares.ts";

/** Not backing off after a fault. */
const READY = Prisma.sql`status = 'queued' AND ("heldUntil" > now()) IS NOT TRUE`;
/** As the two indexes of waiting jobs have it. */
const PERSONAL = Prisma.sql`kind IN ('submission', 'run')`;
const COLUMNS = Prisma.sql`id, line, priority, "createdAt"`;
const IN_LINE = Prisma.sql`priority, "createdAt", id`;

/** Null if none is ready. Another worker may be told the same. */
export async function findNextJob(): Promise<string | null> {
  // People's lines are many and short. The others are few and may be very long, so only their heads are read.
  const [next] = await database().$queryRaw<{ id: string }[]>`
    WITH RECURSIVE head AS (
      (SELECT ${COLUMNS} FROM "Job" WHERE ${READY} AND NOT ${PERSONAL} ORDER BY line, ${IN_LINE} LIMIT 1)
      UNION ALL
      SELECT following.* FROM head, LATERAL (
        SELECT ${COLUMNS} FROM "Job" WHERE ${READY} AND NOT ${PERSONAL} AND line > head.line
        ORDER BY line, ${IN_LINE} LIMIT 1
      ) following
    )
    SELECT id FROM (TABLE head UNION ALL SELECT ${COLUMNS} FROM "Job" WHERE ${READY} AND ${PERSONAL}) job
      LEFT JOIN "QueueShare" share USING (line)
    ORDER BY ${RANK}, ${IN_LINE} LIMIT 1`;
  return next?.id ?? null;
}

export async function countReadyJobs(atMost: number): Promise<number> {
  const [{ count }] = await database().$queryRaw<{ count: number }[]>`
    SELECT count(*)::int FROM (SELECT FROM "Job" WHERE ${READY} LIMIT ${atMost}) ready`;
  return count;
}

const PLACES_LIFETIME = 1000;
/** What a job that has not run yet is taken to cost. */
const TYPICAL_SECONDS = 1;

// Everyone who waits asks for their place, and one query a second answers them all.
let known: { at: number; places: Promise<Map<string, number>> } | undefined;

/**
 * An estimate of the place among submissions and runs, by the id of either. Counted from 1, and up to a second old.
 * Null unless it awaits its first grading.
 */
export async function placeInQueue(id: string): Promise<number | null> {
  if (!known || known.at <= Date.now() - PLACES_LIFETIME) known = { at: Date.now(), places: readPlaces() };
  return (await known.places).get(id) ?? (await readPlaces(id)).get(id) ?? null;
}

async function readPlaces(only?: string): Promise<Map<string, number>> {
  const waiting = await database().$queryRaw<{ id: string; place: number }[]>`
    SELECT id, place FROM (
      SELECT coalesce("submissionId", id) AS id, (row_number() OVER (ORDER BY expected, ${IN_LINE}))::int AS place
      FROM (
        SELECT ${COLUMNS}, "submissionId",
          greatest(priority, min(${RANK}) OVER in_line + ${TYPICAL_SECONDS} * (row_number() OVER in_line - 1)) AS expected
        FROM "Job" job LEFT JOIN "QueueShare" share USING (line) WHERE status = 'queued' AND ${PERSONAL}
        WINDOW in_line AS (PARTITION BY line ORDER BY ${IN_LINE})
      ) ranked
    ) places ${only ? Prisma.sql`WHERE id = ${only}::uuid` : Prisma.empty}`;
  return new Map(waiting.map(({ id, place }) => [id, place]));
}
