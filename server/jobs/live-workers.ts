import { database } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";

export const HEARTBEAT_SECONDS = 5;

/** For a query of `Worker`. It goes by the database's clock, as the machines' clocks may differ. */
export const ALIVE = Prisma.sql`"seenAt" > now() - make_interval(secs => ${4 * HEARTBEAT_SECONDS})`;

/** For a query of `Job`: it needs a JDK, and no worker has one. */
export const STRANDED = Prisma.sql`("needsJdk" AND NOT EXISTS (SELECT FROM "Worker" WHERE ${ALIVE} AND jdk IS NOT NULL))`;

export async function countStrandedJobs(): Promise<number> {
  const [{ count }] = await database().$queryRaw<{ count: number }[]>`
    SELECT count(*)::int FROM "Job" WHERE (status = 'queued') IS TRUE AND ${STRANDED}`;
  return count;
}
