// What a database holds, as its own catalog tells it, so that a new table needs no change here.
import pg from "pg";
import { SetupError } from "../settings.ts";
import { readMigrations, type Migration } from "../storage/migrate.ts";
import type { Manifest } from "./archive.ts";

export const quoted = pg.escapeIdentifier;

/** Makes values read back as they were written, and lifts limits that are meant for the site's queries. */
export const SESSION = `SET DateStyle = ISO; SET IntervalStyle = postgres; SET extra_float_digits = 3;
  SET client_encoding = UTF8; SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0`;

export function copyTarget({ name, columns }: Table): string {
  return `${quoted(name)} (${columns.map(quoted).join(", ")})`;
}

export async function appliedMigrations(client: pg.Client): Promise<Manifest["migrations"]> {
  const ledger = await client.query("SELECT WHERE to_regclass('_prisma_migrations') IS NOT NULL");
  if (ledger.rowCount === 0) return [];
  const { rows } = await client.query(`
    SELECT migration_name AS name, checksum FROM _prisma_migrations
    WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY finished_at, migration_name`);
  return rows;
}

/** `owner` names whatever lists them, for the refusal. */
export function knownMigrations(listed: Manifest["migrations"], owner: string): Migration[] {
  const known = readMigrations();
  return listed.map(({ name, checksum }) => {
    const found = known.find((migration) => migration.name === name && migration.checksum === checksum);
    if (found) return found;
    throw new SetupError(
      `${owner} was made by a newer or different Interleave: its migration ${name} is missing or different here.`,
    );
  });
}

/** Tells our tables, types and functions from anything else that is kept in the same schema. */
export function madeBy(migrations: Migration[]): (object: { name: string }) => boolean {
  const creation =
    /\b(?:CREATE[ \w]*? (?:TABLE|TYPE|FUNCTION)(?: IF NOT EXISTS)?|RENAME TO) (?:"?public"?\.)?"?(\w+)/gi;
  const names = migrations.flatMap(({ sql }) => [...sql.matchAll(creation)].map(([, name]) => name.toLowerCase()));
  return ({ name }) => names.includes(name.toLowerCase());
}

export interface Table {
  name: string;
  columns: string[];
}

export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS name, array(
      SELECT attname::text FROM pg_attribute
      WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum
    ) AS columns
    FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
    WHERE relkind = 'r' AND nspname = current_schema() ORDER BY relname`);
  return rows;
}
