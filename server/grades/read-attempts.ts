import { OWNED_SUBMISSIONS } from "../access/credits.ts";
import type { GradingStatus } from "../grading/status.ts";
import type { ScoreColumns } from "../scores/scores.ts";
import { database, type Transaction } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { mapInTurns, nextTurn } from "../support/in-turns.ts";

/** A submission, with the result that counts for it. */
export interface AttemptRow extends ScoreColumns {
  id: string;
  /** Milliseconds since 1970. */
  receivedAt: number;
  suiteVersion: number;
  status: GradingStatus;
  rejected: boolean;
}

/** One person's submissions to one assignment, with those that teammates sent for them, oldest first. */
export type AttemptsOf = (userId: string, assignmentId: string) => AttemptRow[];

export interface Cell {
  userId: string;
  assignmentId: string;
}

/** What is not given is all of the course's. */
export interface Selection {
  userIds?: string[];
  assignmentIds?: string[];
  /** Reads only what staff's totals need, which is half as much: ids come empty, and the parts of a score as null or 0. */
  scoresOnly?: boolean;
}

/** The work on one assignment, in three texts, which take Postgres and Prisma a fraction of the time of rows. */
interface PackedRow {
  assignmentId: string;
  /** Ids, end to end. */
  people: string;
  /** The submissions' ids, end to end and person by person. */
  ids: string;
  /** A JSON list: for each person, the number of their submissions, and then a few numbers for each. */
  numbers: string;
}

/** The same, ready for looking up. It is few objects, so a large class does not keep the garbage collector busy. */
interface Column extends Packing {
  ids: string;
  numbers: number[];
  /** For each person's number, where they begin in each of the two. */
  idStarts: number[];
  numberStarts: number[];
}

const ID_LENGTH = 36;

/** How many characters and numbers stand for each submission. */
interface Packing {
  idLength: number;
  fields: number;
}

const WHOLE: Packing = { idLength: ID_LENGTH, fields: 7 };
const SCORES_ONLY: Packing = { idLength: 0, fields: 4 };
/** A result without a score has in its place the position of its job's status here, as -1, -2 or -3. */
const WAITING: GradingStatus[] = ["queued", "running", "error"];

/** More people than this are read an assignment at a time, so that no answer holds the event loop for long. */
const PEOPLE_AT_ONCE = 100;
/** For more than this, reading everyone's work is quicker than naming them. */
const PEOPLE_TO_NAME = 1000;
/** With one, Postgres and this process would each idle while the other works. */
const QUERIES_AT_ONCE = 2;

/** It may read more people's work than was asked for. */
export async function readAttempts(
  courseId: string,
  { userIds, assignmentIds, scoresOnly }: Selection = {},
  reader: Transaction = database(),
): Promise<AttemptsOf> {
  const chosen = assignmentIds ? Prisma.sql`AND a.id = ANY(${assignmentIds}::uuid[])` : Prisma.empty;
  const assignments = Prisma.sql`a."courseId" = ${courseId}::uuid ${chosen}`;
  const count = userIds?.length ?? Infinity;
  const packing = scoresOnly ? SCORES_ONLY : WHOLE;
  if (count <= PEOPLE_AT_ONCE) return readPacked([packingQuery(assignments, userIds, packing)], packing, reader);
  const found = await reader.$queryRaw<{ id: string }[]>`SELECT id FROM "Assignment" a WHERE ${assignments}`;
  return readPacked(
    found.map(({ id }) => packingQuery(Prisma.sql`a.id = ${id}::uuid`, userIds, packing)),
    packing,
    reader,
  );
}

export function readCells(cells: Cell[], reader: Transaction = database()): Promise<AttemptsOf> {
  const people = new Map<string, string[]>();
  for (const { userId, assignmentId } of cells) {
    if (!people.get(assignmentId)?.push(userId)) people.set(assignmentId, [userId]);
  }
  return readPacked(
    [...people].map(([id, userIds]) => packingQuery(Prisma.sql`a.id = ${id}::uuid`, userIds, WHOLE)),
    WHOLE,
    reader,
  );
}

/** A further condition on `userId`, unless the people are too many to name. */
export function onlyOf(userIds: string[] | undefined): Prisma.Sql {
  return userIds && userIds.length <= PEOPLE_TO_NAME
    ? Prisma.sql`AND "userId" = ANY(${userIds}::uuid[])`
    : Prisma.empty;
}

/**
 * Its cost follows what it reads, whatever Postgres's statistics say. `= ANY` finds the results in one pass over their
 * index, where a join would scan the whole site's or look up each. A full join can only be made by hashing or merging.
 */
function packingQuery(assignments: Prisma.Sql, userIds: string[] | undefined, packing: Packing): Prisma.Sql {
  const oldestFirst = Prisma.sql`ORDER BY s."receivedAt", s.id`;
  const [ids, parts] =
    packing === WHOLE
      ? [
          Prisma.sql`string_agg(r."submissionId"::text, '' ${oldestFirst})`,
          Prisma.sql`, coalesce(r."visibleScore", 0), r."afterDeadlineScore", r."afterReleaseScore"`,
        ]
      : [Prisma.sql`''::text`, Prisma.empty];
  return Prisma.sql`
    SELECT a.id AS "assignmentId", packed.* FROM "Assignment" a, LATERAL (
      WITH s AS MATERIALIZED (
        SELECT id, "userId", "receivedAt" FROM ${OWNED_SUBMISSIONS} owned
        WHERE "assignmentId" = a.id ${onlyOf(userIds)}
      )
      SELECT string_agg("userId"::text, '') AS people, string_agg(ids, '') AS ids,
        '[' || string_agg(concat(count, ',', numbers), ',') || ']' AS numbers
      FROM (
        SELECT s."userId", count(r.id) AS count, ${ids} AS ids,
          string_agg(concat_ws(',',
            (date_part('epoch', s."receivedAt") * 1000)::bigint, v.version, r.rejected::int,
            coalesce(r.score, (SELECT -array_position(${WAITING}::text[], status::text) FROM "Job" WHERE id = r.id))
            ${parts}
          ), ',' ${oldestFirst}) FILTER (WHERE r.id IS NOT NULL) AS numbers
        FROM s
        FULL JOIN (SELECT * FROM "Result" WHERE "submissionId" = ANY(ARRAY(SELECT id FROM s)) AND counts) r
          ON r."submissionId" = s.id
        LEFT JOIN "SuiteVersion" v ON v."assignmentId" = a.id AND v.id = r."suiteVersionId"
        GROUP BY s."userId"
      ) cell WHERE count > 0
    ) packed
    WHERE ${assignments} AND people IS NOT NULL`;
}

async function readPacked(queries: Prisma.Sql[], packing: Packing, reader: Transaction): Promise<AttemptsOf> {
  const columns = new Map<string, Column>();
  const personNumbers = new Map<string, number>();
  const waiting = queries.values();
  async function readInOrder(): Promise<void> {
    for (const query of waiting) {
      const rows = await reader.$queryRaw<PackedRow[]>(query);
      if (rows.some(({ people }) => people.length > PEOPLE_AT_ONCE * ID_LENGTH)) await nextTurn();
      await mapInTurns(rows, (row) => columns.set(row.assignmentId, toColumn(row, packing, personNumbers)));
    }
  }
  await Promise.all(Array.from({ length: QUERIES_AT_ONCE }, readInOrder));
  return (userId, assignmentId) => {
    const [column, person] = [columns.get(assignmentId), personNumbers.get(userId)];
    return column && person !== undefined ? unpack(column, person) : [];
  };
}

/** Gives a number to each person who has none yet. */
function toColumn({ people, ids, numbers }: PackedRow, packing: Packing, personNumbers: Map<string, number>): Column {
  const column: Column = { ...packing, ids, numbers: JSON.parse(numbers), idStarts: [], numberStarts: [] };
  let [idStart, numberStart] = [0, 0];
  for (let at = 0; at < people.length; at += ID_LENGTH) {
    const userId = people.slice(at, at + ID_LENGTH);
    const person = personNumbers.get(userId) ?? personNumbers.set(userId, personNumbers.size).size - 1;
    column.idStarts[person] = idStart;
    column.numberStarts[person] = numberStart;
    const count = column.numbers[numberStart];
    idStart += count * packing.idLength;
    numberStart += 1 + count * packing.fields;
  }
  // One missing number would shift every later one into another's grade.
  if (numberStart !== column.numbers.length || idStart !== ids.length) throw new Error("A result was read in part.");
  return column;
}

function unpack({ ids, numbers, idStarts, numberStarts, idLength, fields }: Column, person: number): AttemptRow[] {
  const start = numberStarts[person];
  const isWhole = fields === WHOLE.fields;
  const attempts: AttemptRow[] = [];
  for (let n = 0; start !== undefined && n < numbers[start]; n++) {
    const at = start + 1 + n * fields;
    const idAt = idStarts[person] + n * idLength;
    // `| 0` gives back a small integer. V8 would otherwise put each number in an object of its own.
    const score = numbers[at + 3] | 0;
    attempts.push({
      id: ids.slice(idAt, idAt + idLength),
      receivedAt: numbers[at],
      suiteVersion: numbers[at + 1] | 0,
      rejected: numbers[at + 2] === 1,
      score: score < 0 ? null : score,
      status: score < 0 ? WAITING[-score - 1] : "graded",
      visibleScore: isWhole && score >= 0 ? numbers[at + 4] | 0 : null,
      afterDeadlineScore: isWhole ? numbers[at + 5] | 0 : 0,
      afterReleaseScore: isWhole ? numbers[at + 6] | 0 : 0,
    });
  }
  return attempts;
}
