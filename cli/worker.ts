import type { Command } from "commander";

export function registerWorker(program: Command): void {
  program
    .command("worker")
    .description("grade submissions for the site that uses DATABASE_URL")
    .action(async () => {
      await import("./serve/worker-process.ts");
    });
}
