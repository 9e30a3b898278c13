import type { GradingStatus } from "../grading/status.ts";
import type { ScoreColumns } from "../scores/scores.ts";
import { database, type Transaction } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { batchesOf } from "../support/batches.ts";

/** A submission, with the result that counts for it. */
export interface AttemptRow extends ScoreColumns {
  id: string;
  /** Milliseconds since 1970. */
  receivedAt: number;
  suiteVersion: number;
  status: GradingStatus;
  rejected: boolean;
}

/** One person's submissions to one assignment, oldest first. */
export type AttemptsOf = (userId: string, assignmentId: string) => AttemptRow[];

export interface Cell {
  userId: string;
  assignmentId: string;
}

/** What is not given is all of the course's. */
export interface Selection {
  userIds?: string[];
  assignmentIds?: string[];
}

type PackedAttempt = [
  id: string,
  receivedAt: number,
  suiteVersion: number,
  rejected: 0 | 1,
  afterDeadlineScore: number,
  afterReleaseScore: number,
  ...outcome: [score: number, visibleScore: number] | [status: GradingStatus],
];

// Each query's answer is taken in within a few milliseconds, and soon gives its connection back.
const PEOPLE_PER_QUERY = 50;
const CELLS_PER_QUERY = 1000;
const QUERIES_AT_ONCE = 2;

/** Each person's work is read by one statement, so it is as it stood at one moment. */
export async function readAttempts(
  courseId: string,
  { userIds, assignmentIds }: Selection = {},
  reader: Transaction = database(),
): Promise<AttemptsOf> {
  const chosen = assignmentIds ? Prisma.sql`AND a.id = ANY(${assignmentIds}::uuid[])` : Prisma.empty;
  const queries = batchesOf(userIds ?? (await everyoneIn(courseId, reader)), PEOPLE_PER_QUERY).map(
    (people) => Prisma.sql`
      "Assignment" a, ${packedCells(Prisma.sql`s."assignmentId" = a.id AND s."userId" = ANY(${people}::uuid[])`)} cell
      WHERE a."courseId" = ${courseId}::uuid ${chosen}`,
  );
  return readPacked(queries, reader);
}

/** Each cell is named once. */
export function readCells(cells: Cell[], reader: Transaction = database()): Promise<AttemptsOf> {
  const queries = batchesOf(cells, CELLS_PER_QUERY).map(
    (some) => Prisma.sql`
      unnest(${some.map(({ assignmentId }) => assignmentId)}::uuid[], ${some.map(({ userId }) => userId)}::uuid[])
        AS wanted(assignment, person),
      ${packedCells(Prisma.sql`s."assignmentId" = wanted.assignment AND s."userId" = wanted.person`)} cell`,
  );
  return readPacked(queries, reader);
}

async function everyoneIn(courseId: string, reader: Transaction): Promise<string[]> {
  const [{ ids }] = await reader.$queryRaw<{ ids: string | null }[]>`
    SELECT string_agg("userId"::text, ' ' ORDER BY "userId") AS ids FROM "Enrollment" WHERE "courseId" = ${courseId}::uuid`;
  return ids?.split(" ") ?? [];
}

/**
 * For each cell, a member of a JSON object: the assignment's id, and its list of `PackedAttempt`. It is put together as
 * text, which takes Postgres and Prisma a fraction of the time of rows or of `json_agg`. `LIMIT` makes Postgres look each
 * result up. For a join it would scan the results of the whole site.
 */
function packedCells(condition: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`LATERAL (
    SELECT s."userId", concat('"', s."assignmentId", '":[["', string_agg(concat_ws(',',
      s.id || '"', (date_part('epoch', s."receivedAt") * 1000)::bigint, v.version, r.rejected::int,
      r."afterDeadlineScore", r."afterReleaseScore", r.score, r."visibleScore",
      CASE WHEN r.score IS NULL THEN (SELECT to_json(status) FROM "Job" WHERE id = r.id) END), '],["'), ']]') AS member
    FROM "Submission" s
    CROSS JOIN LATERAL (SELECT * FROM "Result" WHERE "submissionId" = s.id AND counts LIMIT 1) r
    JOIN "SuiteVersion" v ON v.id = r."suiteVersionId"
    WHERE ${condition}
    GROUP BY s."assignmentId", s."userId")`;
}

/** A person's work stays packed until it is asked for, so a large class is few objects for the garbage collector. */
async function readPacked(queries: Prisma.Sql[], reader: Transaction): Promise<AttemptsOf> {
  const packed = new Map<string, string>();
  const waiting = queries.values();
  async function readNext(): Promise<void> {
    for (const from of waiting) {
      const rows = await reader.$queryRaw<{ userId: string; members: string }[]>`
        SELECT "userId", string_agg(member, ',') AS members FROM (SELECT cell.* FROM ${from}) cells GROUP BY "userId"`;
      for (const { userId, members } of rows) {
        packed.set(userId, packed.has(userId) ? `${packed.get(userId)},${members}` : members);
      }
    }
  }
  await Promise.all(Array.from({ length: QUERIES_AT_ONCE }, readNext));
  // Callers go through one person's assignments before the next person's.
  let open: { userId?: string; cells: Record<string, PackedAttempt[] | undefined> } = { cells: {} };
  return (userId, assignmentId) => {
    if (open.userId !== userId) open = { userId, cells: JSON.parse(`{${packed.get(userId) ?? ""}}`) };
    return open.cells[assignmentId]?.map(unpack).sort(oldestFirst) ?? [];
  };
}

function unpack(packed: PackedAttempt): AttemptRow {
  const [id, receivedAt, suiteVersion, rejected, afterDeadlineScore, afterReleaseScore, outcome, visible] = packed;
  const isGraded = typeof outcome === "number";
  return {
    id,
    receivedAt,
    suiteVersion,
    status: isGraded ? "graded" : outcome,
    rejected: rejected === 1,
    afterDeadlineScore,
    afterReleaseScore,
    score: isGraded ? outcome : null,
    visibleScore: visible ?? null,
  };
}

function oldestFirst(a: AttemptRow, b: AttemptRow): number {
  return a.receivedAt - b.receivedAt || (a.id < b.id ? -1 : 1);
}
