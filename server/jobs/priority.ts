// The order of the queue: the lowest priority first, and within one the oldest.
import { database, type Transaction } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";

/** Submissions and runs have 0 to 9, and so go before all of these. */
export const PRIORITY = { trialOfSolutions: 10, regrade: 20, trialOfStudents: 30, trialOfMutants: 40 };

/**
 * The number of the person's unfinished jobs, so that everyone's first goes before anyone's second. Their runs do not
 * count against a submission: a priority never changes, so it would wait behind everyone else's for the whole rush.
 */
export async function priorityFor(
  transaction: Transaction,
  userId: string,
  kind: "submission" | "run",
): Promise<number> {
  const [{ jobs }] = await transaction.$queryRaw<{ jobs: number }[]>`
    SELECT count(*)::int AS jobs FROM "Job"
    WHERE "userId" = ${userId}::uuid AND status IN ('queued', 'running') AND kind IN ('submission', ${kind})`;
  return Math.min(jobs, PRIORITY.trialOfSolutions - 1);
}

const PLACES_LIFETIME = 1000;

// Everyone who waits asks for their place, and one query a second answers them all.
let known: { at: number; places: Promise<Map<string, number>> } | undefined;

/** By a run's or a submission's id. Counted from 1, and up to a second old. Null unless it awaits its first grading. */
export async function placeInQueue(id: string): Promise<number | null> {
  if (!known || known.at <= Date.now() - PLACES_LIFETIME) known = { at: Date.now(), places: readPlaces() };
  return (await known.places).get(id) ?? (await readPlaces(id)).get(id) ?? null;
}

async function readPlaces(only?: string): Promise<Map<string, number>> {
  const waiting = await database().$queryRaw<{ id: string; place: number }[]>`
    SELECT id, place FROM (
      SELECT coalesce("submissionId", id) AS id, (row_number() OVER (ORDER BY priority, "createdAt", id))::int AS place
      FROM "Job" WHERE status = 'queued' AND priority < ${PRIORITY.trialOfSolutions}
    ) places ${only ? Prisma.sql`WHERE id = ${only}::uuid` : Prisma.empty}`;
  return new Map(waiting.map(({ id, place }) => [id, place]));
}
