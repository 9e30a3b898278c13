import type { Command } from "commander";
import { UsageError } from "../grader/formats.ts";
import type { Manifest } from "../server/backup/archive.ts";

export function registerBackup(program: Command): void {
  program
    .command("backup")
    .description("write the whole database to a file, whether the site is running or not")
    .argument("<file>", "the backup; one that is there is replaced once the new one is whole")
    .action(async (file: string) => {
      const { writeBackup } = await import("../server/backup/write-backup.ts");
      const { withDatabase } = await import("./serve/with-database.ts");
      // Lets an interrupted backup remove its half-written file.
      const interrupted = new AbortController();
      for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => interrupted.abort());
      const manifest = await withDatabase("read", () => writeBackup(file, interrupted.signal)).catch(withoutStack);
      console.log(`Wrote ${file}: ${describeBackup(manifest)}.`);
    });
}

export function describeBackup({ tables, takenAt }: Manifest): string {
  const rows = tables.reduce((sum, table) => sum + table.rows, 0);
  return `${rows.toLocaleString("en")} rows in ${tables.length} tables, as of ${takenAt}`;
}

export async function withoutStack(error: unknown): Promise<never> {
  const { SetupError } = await import("../server/settings.ts");
  throw error instanceof SetupError ? new UsageError(error.message) : error;
}
