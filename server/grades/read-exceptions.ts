import type { Transaction } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import type { Grant } from "../terms/terms.ts";
import type { Cell } from "./read-attempts.ts";
import type { Work } from "./standing.ts";

/** By person, and then by assignment. */
type ByCell<Value> = Map<string, Map<string, Value>>;

/** What staff have set for single students. */
export interface Exceptions {
  extensions: ByCell<Grant>;
  overrides: ByCell<NonNullable<Work["override"]>>;
}

/** They come as text, since Prisma would hold the event loop for long over a large class's rows. */
export async function readExceptions(
  courseId: string,
  userIds: string[] | undefined,
  reader: Transaction,
): Promise<Exceptions> {
  const inScope = Prisma.sql`
    "assignmentId" = ANY(ARRAY(SELECT id FROM "Assignment" WHERE "courseId" = ${courseId}::uuid))
    ${userIds ? Prisma.sql`AND "userId" = ANY(${userIds}::uuid[])` : Prisma.empty}`;
  const [{ extensions, overrides }] = await reader.$queryRaw<Record<keyof Exceptions, string | null>[]>`
    SELECT (SELECT json_agg(x)::text FROM "Extension" x WHERE ${inScope}) AS extensions,
      (SELECT json_agg(o)::text FROM "Override" o WHERE ${inScope}) AS overrides`;
  return { extensions: byCell(extensions), overrides: byCell(overrides) };
}

function byCell<Value>(json: string | null): ByCell<Value> {
  const people: ByCell<Value> = new Map();
  for (const row of JSON.parse(json ?? "[]") as (Cell & Value)[]) {
    people.set(row.userId, (people.get(row.userId) ?? new Map<string, Value>()).set(row.assignmentId, row));
  }
  return people;
}
