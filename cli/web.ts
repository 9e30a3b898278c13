import type { Command } from "commander";

export function registerWeb(program: Command): void {
  program
    .command("web")
    .description("run the site alone, on DATABASE_URL and with AUTH_SECRET")
    .action(async () => {
      await import("./serve/web-process.ts");
    });
}
