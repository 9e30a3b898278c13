import { COUNTING_RESULT } from "../storage/counting-result.ts";
import { Prisma } from "../storage/generated/client.ts";
import { storedTestsSql } from "../storage/stored-json.ts";

/** SQL for a `FROM`: the submissions as `s`, each with a row `t` for each test of the result that counts. */
export function countingTestsSql(submissionIds: string[]): Prisma.Sql {
  // Prisma is slow over a long array, and quick over a text.
  return Prisma.sql`unnest(string_to_array(${submissionIds.join()}, ',')::uuid[]) s(id), ${COUNTING_RESULT} r,
    ${storedTestsSql(Prisma.sql`coalesce(r.outline, r.report)`)} t`;
}
