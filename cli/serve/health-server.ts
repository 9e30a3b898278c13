import { createServer } from "node:http";
import { answerHealthCheck } from "../../server/health.ts";
import { SetupError } from "../../server/settings.ts";
import { listen, LOOPBACK } from "./ports.ts";

/** Lets a worker answer as the site's `/api/health` does, on loopback. It ends with the process. */
export async function serveHealth(port: number): Promise<void> {
  const server = createServer(async (_request, response) => {
    const { status, body } = await answerHealthCheck();
    response.writeHead(status, { "Content-Type": "application/json" });
    response.end(JSON.stringify(body));
  });
  await listen(server, LOOPBACK, port).catch(({ cause }: Error) => {
    throw new SetupError(`Could not listen on INTERLEAVE_HEALTH_PORT: ${(cause as Error | undefined)?.message}`);
  });
}
