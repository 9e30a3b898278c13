// The order of the queue: the lowest priority first, and within one the oldest.
import { database, type Transaction } from "../storage/database.ts";
import { UNFINISHED } from "./tries.ts";

/** Students' own work lies below all of these. */
export const PRIORITY = { trialOfSolutions: 10, regrade: 20, trialOfStudents: 30 };

/** Everyone's first job goes before anyone's second, so that one person's flood delays nobody else. */
export async function priorityFor(transaction: Transaction, userId: string): Promise<number> {
  const results = await transaction.result.count({ where: { ...UNFINISHED, regradeId: null, submission: { userId } } });
  const runs = await transaction.run.count({ where: { ...UNFINISHED, userId } });
  return Math.min(results + runs, PRIORITY.trialOfSolutions - 1);
}

const PLACES_LIFETIME = 1000;

// Everyone who waits asks for their place, and one query a second answers them all.
let known: { at: number; places: Promise<Map<string, number>> } | undefined;

/** Of a run, or of a submission's first grading. Counted from 1, and up to a second old. Null if it is not waiting. */
export async function placeInQueue(id: string): Promise<number | null> {
  const place = known && known.at > Date.now() - PLACES_LIFETIME ? (await known.places).get(id) : undefined;
  if (place !== undefined) return place;
  known = { at: Date.now(), places: readPlaces() };
  return (await known.places).get(id) ?? null;
}

async function readPlaces(): Promise<Map<string, number>> {
  const waiting = await database().$queryRaw<{ id: string }[]>`
    SELECT id FROM (
      SELECT "submissionId" AS id, priority, "createdAt" FROM "Result" WHERE status = 'queued' AND "regradeId" IS NULL
      UNION ALL SELECT id, priority, "createdAt" FROM "Run" WHERE status = 'queued' AND "userId" IS NOT NULL
    ) jobs ORDER BY priority, "createdAt", id`;
  return new Map(waiting.map(({ id }, index) => [id, index + 1]));
}
