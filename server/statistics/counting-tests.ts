import { COUNTING_RESULT } from "../storage/counting-result.ts";
import { Prisma } from "../storage/generated/client.ts";
import { storedTestsSql } from "../storage/stored-json.ts";

/**
 * SQL for a `FROM`. Submissions whose counting results have the same outline are one group `alike`, with their `ids`, so
 * that it is parsed once. Each group has a row `t` for each of its tests.
 */
export function countingTestsSql(submissionIds: string[]): Prisma.Sql {
  // Prisma is slow over a long array, and quick over a text.
  return Prisma.sql`(
    SELECT r.outline::text AS outline, array_agg(s.id) AS ids
    FROM unnest(string_to_array(${submissionIds.join()}, ',')::uuid[]) s(id), ${COUNTING_RESULT} r GROUP BY 1
  ) alike, ${storedTestsSql(Prisma.sql`alike.outline::json`)} t`;
}
