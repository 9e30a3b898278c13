import { DEFAULT_SCHEMA, runMigrations } from "bullmq";
import pg from "pg";
import { poolSettings } from "../storage/connection.ts";

/** A pool of BullMQ's own would send `search_path` as a start-up option, which PgBouncer refuses. */
export function createQueuePool(): pg.Pool {
  let isMigrated = false;
  return new pg.Pool({
    ...poolSettings(),
    // A worker keeps one of them for `LISTEN`.
    max: 4,
    async onConnect(client) {
      if (!isMigrated) await runMigrations(client);
      isMigrated = true;
      await client.query(`SET search_path TO ${pg.escapeIdentifier(DEFAULT_SCHEMA)}`);
    },
  });
}
