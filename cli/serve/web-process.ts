// The site, as `interleave serve` forks it. Unlike `next start`, it ends when its launcher does.
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { packageRoot } from "../../grader/package-root.ts";
import { readSettings } from "../../server/settings.ts";
import { listen, LOOPBACK } from "./ports.ts";
import { runService } from "./service.ts";

// Next is a CommonJS module whose types describe a default export.
const next: typeof import("next").default = createRequire(import.meta.url)("next");

await runService(async ({ onStop }) => {
  const { host = LOOPBACK, port } = readSettings();
  const site = next({ dir: packageRoot, hostname: host, port });
  await site.prepare();
  const handle = site.getRequestHandler();
  const server = createServer((request, response) => {
    // Next does not tell a page its own address, which it needs to send someone back there after they sign in.
    request.headers["x-interleave-path"] = request.url;
    return handle(request, response);
  });
  await listen(server, host, port);
  onStop(() => {
    // Requests under way get a moment. Browsers also hold connections on which they never ask anything.
    setTimeout(() => server.closeAllConnections(), 1000);
    return new Promise((resolve) => server.close(resolve));
  });
  process.send?.("listening");
});
