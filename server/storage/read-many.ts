import { database, type Transaction } from "./database.ts";
import type { Prisma } from "./generated/client.ts";

/**
 * For thousands of rows, over which `$queryRaw` would hold up the event loop. They come as one JSON text, in the order
 * of `select`, so a time comes as text too.
 */
export async function readMany<Row>(select: Prisma.Sql, reader: Transaction = database()): Promise<Row[]> {
  const [{ json }] = await reader.$queryRaw<{ json: string }[]>`
    SELECT array_to_json(array(SELECT row_to_json(found) FROM (${select}) found))::text AS json`;
  return JSON.parse(json);
}
