import type { Transaction } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { mapInTurns } from "../support/in-turns.ts";
import type { Grant } from "../terms/terms.ts";
import { onlyOf, type Cell } from "./read-attempts.ts";
import type { Work } from "./standing.ts";

/** By person, and then by assignment. */
type ByCell<Value> = Map<string, Map<string, Value>>;

/** What staff have set for single students. */
export interface Exceptions {
  extensions: ByCell<Grant>;
  overrides: ByCell<NonNullable<Work["override"]>>;
}

/**
 * Like `readAttempts`, it may read more people's than was asked for. They come as text, since Prisma would hold the
 * event loop for long over a large class's rows.
 */
export async function readExceptions(
  courseId: string,
  userIds: string[] | undefined,
  reader: Transaction,
): Promise<Exceptions> {
  // `OFFSET 0` makes Postgres go by the index for each assignment. For a join it would scan the whole site's rows.
  const jsonOf = (table: Prisma.Sql): Prisma.Sql => Prisma.sql`(
    SELECT json_agg(found)::text FROM "Assignment" a, LATERAL (
      SELECT * FROM ${table} WHERE "assignmentId" = a.id ${onlyOf(userIds)} OFFSET 0
    ) found WHERE a."courseId" = ${courseId}::uuid)`;
  const [{ extensions, overrides }] = await reader.$queryRaw<Record<keyof Exceptions, string | null>[]>`
    SELECT ${jsonOf(Prisma.sql`"Extension"`)} AS extensions, ${jsonOf(Prisma.sql`"Override"`)} AS overrides`;
  return { extensions: await byCell(extensions), overrides: await byCell(overrides) };
}

async function byCell<Value>(json: string | null): Promise<ByCell<Value>> {
  const people: ByCell<Value> = new Map();
  await mapInTurns(JSON.parse(json ?? "[]") as (Cell & Value)[], (row) => {
    people.set(row.userId, (people.get(row.userId) ?? new Map<string, Value>()).set(row.assignmentId, row));
  });
  return people;
}
