// The order of the queue: the lowest priority first, and within one the oldest.
import { database, type Transaction } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";

/** Students' own work lies below all of these. */
export const PRIORITY = { trialOfSolutions: 10, regrade: 20, trialOfStudents: 30 };

/**
 * Everyone's first job goes before anyone's second, so that one person's flood delays nobody else. A priority never
 * changes, so a submission is not put back for its author's runs: it would wait out the whole rush.
 */
export async function priorityFor(
  transaction: Transaction,
  userId: string,
  job: "submission" | "run",
): Promise<number> {
  const [{ jobs }] = await transaction.$queryRaw<{ jobs: number }[]>`
    SELECT count(*)::int AS jobs FROM (
      SELECT status FROM "Result" r JOIN "Submission" s ON s.id = r."submissionId"
      WHERE s."userId" = ${userId}::uuid AND r."regradeId" IS NULL
      UNION ALL SELECT status FROM "Run" WHERE "userId" = ${userId}::uuid AND ${job === "run"}
    ) own WHERE status IN ('queued', 'running')`;
  return Math.min(jobs, PRIORITY.trialOfSolutions - 1);
}

const PLACES_LIFETIME = 1000;

// Everyone who waits asks for their place, and one query a second answers them all.
let known: { at: number; places: Promise<Map<string, number>> } | undefined;

/** Of a run, or of a submission's first grading. Counted from 1, and up to a second old. Null if it is not waiting. */
export async function placeInQueue(id: string): Promise<number | null> {
  if (!known || known.at <= Date.now() - PLACES_LIFETIME) known = { at: Date.now(), places: readPlaces() };
  return (await known.places).get(id) ?? (await readPlaces(id)).get(id) ?? null;
}

async function readPlaces(only?: string): Promise<Map<string, number>> {
  const waiting = await database().$queryRaw<{ id: string; place: number }[]>`
    SELECT id, place FROM (
      SELECT id, (row_number() OVER (ORDER BY priority, "createdAt", id))::int AS place FROM (
        SELECT "submissionId" AS id, priority, "createdAt" FROM "Result" WHERE status = 'queued' AND "regradeId" IS NULL
        UNION ALL SELECT id, priority, "createdAt" FROM "Run" WHERE status = 'queued' AND "userId" IS NOT NULL
      ) jobs
    ) places ${only ? Prisma.sql`WHERE id = ${only}::uuid` : Prisma.empty}`;
  return new Map(waiting.map(({ id, place }) => [id, place]));
}
