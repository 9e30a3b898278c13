// What must hold of the database after a soak. It asks in SQL, and so relies on none of the code under test.
import { database } from "../server/storage/database.ts";

/** A request that got a 202. */
export interface Acknowledged {
  id: string;
  userId: string;
  /** No two requests have the same. */
  source: string;
  /** In hundredths. */
  score: number;
}

interface Stored extends Omit<Acknowledged, "score"> {
  /** Of its results that count. */
  scores: (number | null)[];
  results: number;
  /** How often a score was written for it. */
  gradings: number;
  /** Its report was made from its own source, and not copied. */
  isFresh: boolean;
}

/** The ids that are at fault, for each kind of fault. */
export type Faults = Record<"lost" | "doubled" | "stuck" | "failed" | "wronglyScored" | "reused", string[]>;

/** Has the database note each write of a score, as a second one would otherwise leave no mark. */
export async function witnessGradings(): Promise<void> {
  await database().$executeRaw`CREATE TABLE gradings (id uuid)`;
  await database().$executeRaw`
    CREATE FUNCTION witness() RETURNS trigger LANGUAGE plpgsql AS
    $$ BEGIN INSERT INTO gradings VALUES (NEW."submissionId"); RETURN NULL; END $$`;
  await database().$executeRaw`
    CREATE TRIGGER witness AFTER UPDATE OF score ON "Result" FOR EACH ROW EXECUTE FUNCTION witness()`;
}

export async function findFaults(acknowledged: Acknowledged[]): Promise<Faults> {
  const stored = await database().$queryRaw<Stored[]>`
    SELECT s.id, s."userId", s.source, coalesce(g.gradings, 0) AS gradings, count(r.id)::int AS results,
      coalesce(json_agg(r.score) FILTER (WHERE r.counts), '[]') AS scores, count(k."resultId") > 0 AS "isFresh"
    FROM "Submission" s
      LEFT JOIN "Result" r ON r."submissionId" = s.id
      LEFT JOIN "KeptResult" k ON k."resultId" = r.id
      LEFT JOIN (SELECT id, count(*)::int AS gradings FROM gradings GROUP BY id) g ON g.id = s.id
    GROUP BY s.id, g.gradings`;
  const jobs = await database().$queryRaw<{ id: string; status: string }[]>`
    SELECT id, status::text FROM "Job" WHERE status <> 'done'`;

  const faults: Faults = { lost: [], doubled: [], stuck: [], failed: [], wronglyScored: [], reused: [] };
  for (const { id, status } of jobs) faults[status === "error" ? "failed" : "stuck"].push(id);
  const unclaimed = new Map(stored.map((row) => [row.id, row]));
  for (const { id, userId, source, score } of acknowledged) {
    const row = unclaimed.get(id);
    if (row?.source !== source || row.userId !== userId) {
      faults.lost.push(id);
      continue;
    }
    unclaimed.delete(id);
    if (row.results > 1 || row.gradings > 1) faults.doubled.push(id);
    else if (row.scores[0] !== score) faults.wronglyScored.push(id);
    else if (!row.isFresh) faults.reused.push(id);
  }
  // Each request was sent until it was acknowledged, so any other row is a second copy.
  faults.doubled.push(...unclaimed.keys());
  return faults;
}
