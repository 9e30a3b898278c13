import { Prisma } from "./generated/client.ts";

/**
 * SQL for the result that counts for the submission `s`. `OFFSET 0` makes Postgres look each one up. For a join of some
 * thousands it would scan the results of the whole site.
 */
export const COUNTING_RESULT = Prisma.sql`LATERAL (
  SELECT * FROM "Result" WHERE "submissionId" = s.id AND counts OFFSET 0)`;
