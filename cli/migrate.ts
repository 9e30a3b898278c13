import type { Command } from "commander";

export function registerMigrate(program: Command): void {
  program
    .command("migrate")
    .description("bring the database in DATABASE_URL up to this version, and end")
    .action(async () => {
      const [{ migrate }, { log }, { runService }] = await Promise.all([
        import("../server/storage/migrate.ts"),
        import("../server/log.ts"),
        import("./serve/service.ts"),
      ]);
      await runService(async ({ finish }) => {
        log.info({ applied: await migrate() }, "The database is up to date.");
        finish();
      });
    });
}
