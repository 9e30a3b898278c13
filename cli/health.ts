import type { Command } from "commander";
import { EXIT } from "./exit.ts";

export function registerHealth(program: Command): void {
  program
    .command("health")
    .description("ask the worker on INTERLEAVE_HEALTH_PORT, or else the site on PORT, whether it is well")
    .action(async () => {
      // Docker knows only the statuses 0 and 1 of a health check.
      process.exitCode = EXIT.failed;
      try {
        const response = await fetch(await healthUrl(), { signal: AbortSignal.timeout(8000) });
        console.log(await response.text());
        if (response.ok) process.exitCode = EXIT.holds;
      } catch (error) {
        const { message, cause } = error as Error;
        console.error(`Could not ask: ${cause instanceof Error ? cause.message : message}`);
      }
    });
}

async function healthUrl(): Promise<string> {
  const { healthPort, port, host = "0.0.0.0" } = (await import("../server/settings.ts")).readSettings();
  const address = healthPort || host === "0.0.0.0" ? "127.0.0.1" : host === "::" ? "::1" : host;
  return `http://${address.includes(":") ? `[${address}]` : address}:${healthPort ?? port}/api/health`;
}
