import { pipeline } from "node:stream/promises";
import type pg from "pg";
import copy from "pg-copy-streams";
import { SetupError } from "../settings.ts";
import { blameDisk } from "../storage/database-disk.ts";
import { ADVISORY_LOCK, applyInTransaction, connect, LEDGER, readMigrations } from "../storage/migrate.ts";
import { isOutage } from "../storage/outage.ts";
import { ArchiveReader, type Manifest } from "./archive.ts";
import { appliedMigrations, copyTarget, knownMigrations, listTables, madeBy, quoted, SESSION } from "./schema.ts";

/** Reads the whole file, and needs no database. */
export async function verifyBackup(file: string): Promise<Manifest> {
  const archive = new ArchiveReader(file);
  try {
    const manifest = await archive.manifest();
    knownMigrations(manifest.migrations, file);
    for (const { name, rows } of manifest.tables) {
      let lines = 0;
      for await (const bytes of archive.section()) {
        for (let at = bytes.indexOf(10); at !== -1; at = bytes.indexOf(10, at + 1)) lines++;
      }
      if (lines !== rows) throw new SetupError(`${file} is damaged: ${name} has ${lines} rows, and not ${rows}.`);
    }
    await archive.finish();
    return manifest;
  } finally {
    await archive.close();
  }
}

/**
 * Builds the schema that the backup had, fills it, and migrates it to today's. It is all one transaction, so any
 * failure leaves the database as it was. Returns the migrations that the backup lacked.
 */
export async function restoreBackup(file: string): Promise<string[]> {
  const client = await connect();
  // A lost connection also fails the query under way, which reports it.
  client.on("error", () => undefined);
  const archive = new ArchiveReader(file);
  try {
    const manifest = await archive.manifest();
    await client.query(SESSION);
    await client.query("BEGIN");
    await client.query("SELECT pg_advisory_xact_lock($1)", [ADVISORY_LOCK]);
    await dropEmptySchema(client);
    await client.query(LEDGER);
    for (const migration of knownMigrations(manifest.migrations, file)) await applyInTransaction(client, migration);
    await load(client, archive, manifest);
    await archive.finish();
    const newer = readMigrations().filter(({ name }) => !manifest.migrations.some((had) => had.name === name));
    for (const migration of newer) await applyInTransaction(client, migration);
    await client.query("COMMIT");
    return newer.map(({ name }) => name);
  } catch (cause) {
    if (isOutage(cause) && blameDisk(cause)) {
      throw new SetupError(`Could not restore ${file}: the database's disk has no room for it.`, { cause });
    }
    if (cause instanceof SetupError) throw cause;
    throw new SetupError(`Could not restore ${file}: ${(cause as Error).message}`, { cause });
  } finally {
    await Promise.all([archive.close(), client.end()]);
  }
}

/** A database that has only been migrated holds no data, but its schema may be newer than the backup's. */
async function dropEmptySchema(client: pg.Client): Promise<void> {
  const isOurs = madeBy(knownMigrations(await appliedMigrations(client), "The database"));
  const tables = (await listTables(client)).filter(({ name }) => name !== "_prisma_migrations");
  // The first pass refuses a site that is in use without stalling it. The second is the one that nothing can race.
  await requireEmpty(client, tables);
  const ours = tables.filter(isOurs).map(({ name }) => quoted(name));
  if (ours.length > 0) await client.query(`LOCK TABLE ${ours.join(", ")}`);
  await requireEmpty(client, tables);
  await client.query(`DROP TABLE IF EXISTS ${[...ours, "_prisma_migrations"].join(", ")}`);
  const { rows: others } = await client.query<{ name: string; drop: string }>(`
    WITH here AS (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
    SELECT proname AS name, 'DROP FUNCTION ' || oid::regprocedure AS drop FROM pg_proc WHERE pronamespace IN (TABLE here)
    UNION ALL SELECT typname, 'DROP TYPE ' || oid::regtype FROM pg_type WHERE typtype = 'e' AND typnamespace IN (TABLE here)`);
  for (const { drop } of others.filter(isOurs)) await client.query(drop);
}

async function requireEmpty(client: pg.Client, tables: { name: string }[]): Promise<void> {
  for (const { name } of tables) {
    if ((await client.query(`SELECT FROM ${quoted(name)} LIMIT 1`)).rowCount === 0) continue;
    throw new SetupError(
      `The database already holds data (in the table ${name}), so nothing was restored. Name a new folder in INTERLEAVE_DATA, or an empty database in DATABASE_URL.`,
    );
  }
}

/** Foreign keys come off for the load, which needs no superuser. Putting them back checks every row. */
async function load(client: pg.Client, archive: ArchiveReader, { tables, sequences }: Manifest): Promise<void> {
  const names = tables.map(({ name }) => quoted(name));
  const { rows: keys } = await client.query<{ owner: string; name: string; definition: string }>(
    `SELECT conrelid::regclass::text AS owner, conname AS name, pg_get_constraintdef(oid) AS definition
     FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY($1::regclass[])`,
    [names],
  );
  for (const { owner, name } of keys) await client.query(`ALTER TABLE ${owner} DROP CONSTRAINT ${quoted(name)}`);
  for (const table of tables) {
    // A migration may have put rows there, which the backup has too.
    await client.query(`TRUNCATE ${quoted(table.name)}; ALTER TABLE ${quoted(table.name)} DISABLE TRIGGER USER`);
    await pipeline(archive.section(), client.query(copy.from(`COPY ${copyTarget(table)} FROM STDIN`)));
    await client.query(`ALTER TABLE ${quoted(table.name)} ENABLE TRIGGER USER`);
  }
  for (const { owner, name, definition } of keys) {
    await client.query(`ALTER TABLE ${owner} ADD CONSTRAINT ${quoted(name)} ${definition}`);
  }
  for (const { name, value } of sequences)
    await client.query("SELECT setval(to_regclass($1), $2)", [quoted(name), value]);
  await client.query(`ANALYZE ${names.join(", ")}`);
}
