import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { migrate } from "../../server/storage/migrate.ts";
import { query, startPostgres, useDatabase } from "../support/database.ts";
import { scratchFolder } from "../support/scratch.ts";

test("migrations run once, in order and whole, and may not change afterwards", async () => {
  const url = await startPostgres();
  useDatabase(url);
  const folder = scratchFolder();
  function write(name: string, sql: string) {
    mkdirSync(join(folder, name), { recursive: true });
    writeFileSync(join(folder, name, "migration.sql"), sql);
  }

  write("2_row", "INSERT INTO numbers VALUES (1);");
  write("1_table", "CREATE TABLE numbers (n int);");
  const together = await Promise.all([migrate(folder), migrate(folder), migrate(folder)]);
  expect(together.flat()).toEqual(["1_table", "2_row"]);

  write("3_broken", "INSERT INTO numbers VALUES (2); SELECT missing;");
  await expect(migrate(folder)).rejects.toThrow('The migration 3_broken failed: column "missing" does not exist');
  expect(await query(url, "SELECT n FROM numbers")).toEqual([{ n: 1 }]);

  write("2_row", "INSERT INTO numbers VALUES (3);");
  await expect(migrate(folder)).rejects.toThrow("2_row is missing or different");
});
