import type { Command } from "commander";
import { describeBackup, withoutStack } from "./backup.ts";

export function registerRestore(program: Command): void {
  program
    .command("restore")
    .description("fill a new data folder or an empty database from a backup")
    .argument("<file>", "a file that `interleave backup` wrote")
    .option("--check", "only read the file through, and say whether it is whole")
    .action(async (file: string, { check }: { check?: boolean }) => {
      const { restoreBackup, verifyBackup } = await import("../server/backup/restore-backup.ts");
      const { withDatabase } = await import("./serve/with-database.ts");
      // First, so that a bad file does not even make a data folder.
      const manifest = await verifyBackup(file).catch(withoutStack);
      if (check) return console.log(`${file} is whole: ${describeBackup(manifest)}.`);
      const newer = await withDatabase("fill", () => restoreBackup(file)).catch(withoutStack);
      console.log(`Restored ${describeBackup(manifest)}.`);
      if (newer.length > 0) console.log(`Migrated it to this version: ${newer.join(", ")}.`);
      console.log("Start the site. Its worker will grade the submissions that were unfinished.");
    });
}
