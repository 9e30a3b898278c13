import type { Transaction } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import type { Grant } from "../terms/terms.ts";
import { PEOPLE_TO_NAME, type Cell } from "./read-attempts.ts";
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
  const chosen =
    userIds && userIds.length <= PEOPLE_TO_NAME ? Prisma.sql`AND "userId" = ANY(${userIds}::uuid[])` : Prisma.empty;
  // `OFFSET 0` makes Postgres go by the index for each assignment. For a join it would scan the whole site's rows.
  const jsonOf = (table: Prisma.Sql): Prisma.Sql => Prisma.sql`(
    SELECT json_agg(found)::text FROM "Assignment" a, LATERAL (
      SELECT * FROM ${table} WHERE "assignmentId" = a.id ${chosen} OFFSET 0
    ) found WHERE a."courseId" = ${courseId}::uuid)`;
  const [{ extensions, overrides }] = await reader.$queryRaw<Record<keyof Exceptions, string | null>[]>`
    SELECT ${jsonOf(Prisma.sql`"Extension"`)} AS extensions, ${jsonOf(Prisma.sql`"Override"`)} AS overrides`;
  return { extensions: byCell(extensions), overrides: byCell(overrides) };
}

function byCell<Value>(json: string | null): ByCell<Value> {
  const people: ByCell<Value> = new Map();
  for (const row of JSON.parse(json ?? "[]") as (Cell & Value)[]) {
    people.set(row.userId, (people.get(row.userId) ?? new Map<string, Value>()).set(row.assignmentId, row));
  }
  return people;
}
