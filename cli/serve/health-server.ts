import { createServer } from "node:http";
import { checkHealth } from "../../server/health.ts";
import { SetupError } from "../../server/settings.ts";
import { listen, LOOPBACK } from "./ports.ts";

/** Lets a worker answer as the site's `/api/health` does, on loopback. It ends with the process. */
export async function serveHealth(port: number): Promise<void> {
  const server = createServer(async (_request, response) => {
    const health = await checkHealth();
    response.writeHead(health.database && health.queue ? 200 : 503, { "Content-Type": "application/json" });
    response.end(JSON.stringify(health));
  });
  await listen(server, LOOPBACK, port).catch(({ cause }: Error) => {
    throw new SetupError(`Could not listen on INTERLEAVE_HEALTH_PORT: ${(cause as Error | undefined)?.message}`);
  });
}
