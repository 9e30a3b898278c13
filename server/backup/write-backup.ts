import { createWriteStream } from "node:fs";
import { open, rename, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type pg from "pg";
import copy from "pg-copy-streams";
import { readSettings, SetupError } from "../settings.ts";
import { FULL_BELOW, measureDisk } from "../storage/disk-space.ts";
import { connect } from "../storage/migrate.ts";
import { isDiskFull } from "../storage/outage.ts";
import { FORMAT_VERSION, section, SIGNATURE, type Manifest } from "./archive.ts";
import { withPartialFile } from "./partial-file.ts";
import { appliedMigrations, copyTarget, knownMigrations, listTables, madeBy, quoted, SESSION } from "./schema.ts";

/** Writes the database as it was at one instant, while the site goes on. The file appears whole or not at all. */
export async function writeBackup(file: string, signal?: AbortSignal): Promise<Manifest> {
  const client = await connect();
  // A lost connection also fails the query under way, which reports it.
  client.on("error", () => undefined);
  try {
    await client.query(SESSION);
    await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    const manifest = await describe(client);
    await withPartialFile(file, async (partial) => {
      const output = createWriteStream(partial, { flags: "wx", mode: 0o600 });
      const spare = (chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> => sparingDatabase(file, chunks);
      await pipeline(contents(client, manifest), createGzip(), spare, output, { signal });
      await sync(partial);
      await rename(partial, file);
    });
    await sync(dirname(file));
    return manifest;
  } catch (cause) {
    if (cause instanceof SetupError) throw cause;
    const { message, syscall } = cause as NodeJS.ErrnoException;
    const reason = isDiskFull(cause) && syscall ? "its disk has no room for it." : message;
    throw new SetupError(`Could not write the backup ${file}: ${reason}`, { cause });
  } finally {
    await client.end();
  }
}

/** Passes the chunks on, but not so far that a backup on the database's own disk would bring the site down. */
async function* sparingDatabase(file: string, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const { databaseDisk } = readSettings();
  const deviceOf = async (folder: string): Promise<number> => (await stat(folder).catch(() => null))?.dev ?? NaN;
  const isShared = databaseDisk && (await deviceOf(databaseDisk)) === (await deviceOf(dirname(file)));
  for await (const chunk of chunks) {
    if (isShared && (measureDisk(databaseDisk)?.freeBytes ?? Infinity) < 2 * FULL_BELOW) {
      throw new SetupError(`Could not write the backup ${file}: it would fill the database's disk. Put it on another.`);
    }
    yield chunk;
  }
}

async function describe(client: pg.Client): Promise<Manifest> {
  const takenAt = new Date().toISOString();
  const migrations = await appliedMigrations(client);
  if (migrations.length === 0) throw new SetupError("Interleave has never run on this database: nothing to back up.");
  const isOurs = madeBy(knownMigrations(migrations, "The database"));
  const tables: Manifest["tables"] = [];
  for (const table of (await listTables(client)).filter(isOurs)) {
    // Reading a table also makes any migration of it wait for the end of the backup.
    const { rows } = await client.query(`SELECT count(*) FROM ${quoted(table.name)}`);
    tables.push({ ...table, rows: Number(rows[0].count) });
  }
  const { rows: sequences } = await client.query(`
    SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
    WHERE schemaname = current_schema() AND last_value IS NOT NULL`);
  return { formatVersion: FORMAT_VERSION, takenAt, migrations, tables, sequences };
}

async function* contents(client: pg.Client, manifest: Manifest): AsyncGenerator<Buffer> {
  yield SIGNATURE;
  yield* section([Buffer.from(JSON.stringify(manifest))]);
  for (const table of manifest.tables) yield* section(client.query(copy.to(`COPY ${copyTarget(table)} TO STDOUT`)));
}

async function sync(path: string): Promise<void> {
  const handle = await open(path, "r");
  await handle.sync().finally(() => handle.close());
}
