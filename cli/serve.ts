import type { Command } from "commander";

export function registerServe(program: Command): void {
  program
    .command("serve")
    .description(
      "run the site and its workers, with a Postgres and a demo course of their own unless DATABASE_URL is set",
    )
    .action(async () => {
      const { runService } = await import("./serve/service.ts");
      await runService(async (service) => (await import("./serve/launch.ts")).launch(service));
    });
}
