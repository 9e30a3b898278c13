import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { packageRoot } from "../../grader/formats.ts";
import { requireDatabaseUrl, SetupError } from "../settings.ts";
import { hashText } from "../support/hash.ts";

/** The lock that Prisma's own `migrate` takes, so that the two exclude each other. */
export const ADVISORY_LOCK = 72_707_369;

export const LEDGER = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

/**
 * Applies the migrations that the database lacks, and returns their names. It keeps the same ledger as
 * `prisma migrate deploy`, which cannot be used because it downloads an engine from outside the registry.
 */
export async function migrate(folder?: string): Promise<string[]> {
  const client = await connect();
  try {
    await requireOwnSession(client);
    await client.query("SELECT pg_advisory_lock($1)", [ADVISORY_LOCK]);
    await client.query(LEDGER);
    const { rows } = await client.query<{ migration_name: string; checksum: string }>(
      "SELECT migration_name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL",
    );
    const applied = new Map(rows.map((row) => [row.migration_name, row.checksum]));
    const migrations = readMigrations(folder);
    for (const [name, checksum] of applied) {
      if (migrations.some((known) => known.name === name && known.checksum === checksum)) continue;
      throw new SetupError(
        `The database was made by another version of Interleave: its migration ${name} is missing or different here.`,
      );
    }
    const pending = migrations.filter(({ name }) => !applied.has(name));
    for (const migration of pending) {
      await client.query("BEGIN");
      await applyInTransaction(client, migration);
      await client.query("COMMIT");
    }
    return pending.map(({ name }) => name);
  } finally {
    // Also releases the lock, and rolls back a migration that failed.
    await client.end();
  }
}

/** `LISTEN` and advisory locks belong to a session, which a pooler in transaction mode hands from client to client. */
async function requireOwnSession(client: pg.Client): Promise<void> {
  const sessionOf = async (asker: pg.Client): Promise<number> =>
    (await asker.query<{ id: number }>("SELECT pg_backend_pid() AS id")).rows[0].id;
  const other = await connect();
  try {
    const [first, others, second] = [await sessionOf(client), await sessionOf(other), await sessionOf(client)];
    if (first === second && first !== others) return;
  } finally {
    await other.end();
  }
  throw new SetupError(
    "DATABASE_URL leads to a pooler that shares sessions among its clients. Connect to Postgres directly, or put " +
      "the pooler in session mode (PgBouncer: pool_mode = session).",
  );
}

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

export function readMigrations(folder = join(packageRoot, "prisma/migrations")): Migration[] {
  const names = readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? entry.name : [],
  );
  return names.sort().map((name) => {
    // Git may check the file out with CRLF, which must not make it another migration.
    const sql = readFileSync(join(folder, name, "migration.sql"), "utf8").replaceAll("\r\n", "\n");
    return { name, sql, checksum: hashText(sql) };
  });
}

export async function applyInTransaction(client: pg.Client, { name, sql, checksum }: Migration): Promise<void> {
  await client.query(sql).catch((cause: Error) => {
    throw new SetupError(`The migration ${name} failed: ${cause.message}`, { cause });
  });
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksum, name],
  );
}

export async function connect(): Promise<pg.Client> {
  const connectionString = requireDatabaseUrl();
  try {
    const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
    // A lost connection also fails the query under way, which reports it.
    await client.on("error", () => undefined).connect();
    return client;
  } catch (cause) {
    const { message, code } = cause as NodeJS.ErrnoException;
    throw new SetupError(`Could not connect to the database in DATABASE_URL: ${message || code}`, { cause });
  }
}
