// The site, as `interleave web` runs it and as `interleave serve` forks it.
// Unlike `next start`, it ends when its launcher does.
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import { packageRoot } from "../../grader/formats.ts";
import { findSandbox } from "../../server/confinement/run-confined.ts";
import { watchArrival } from "../../server/limits/arrival.ts";
import { admit, SERVER_TIMEOUTS } from "../../server/limits/front-door.ts";
import { startGradeReturn } from "../../server/lms/start-grade-return.ts";
import { log } from "../../server/log.ts";
import { startSender } from "../../server/mail/sender.ts";
import { readSettings, SetupError } from "../../server/settings.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { requireBuiltSite } from "./built-site.ts";
import { sendConsoleToLog } from "./console-to-log.ts";
import { listenInThread } from "./listener/listen-in-thread.ts";
import { requestObserver } from "./observe-requests.ts";
import { LOOPBACK } from "./ports.ts";
import { runService } from "./service.ts";
import { watchDisk } from "./watch-disk.ts";

Object.assign(process.env, { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1", AUTH_TRUST_HOST: "true" });
// On a machine with much memory, V8 would let garbage grow to three times what is in use before it collects.
setFlagsFromString("--heap-growing-percent=50");

// Next is a CommonJS module whose types describe a default export.
const next: typeof import("next").default = createRequire(import.meta.url)("next");

await runService(async ({ onStop, fail }) => {
  const { host = LOOPBACK, port, authSecret, requiresSandbox, publicUrl, proxies } = readSettings();
  if (!authSecret) throw new SetupError("Set AUTH_SECRET to a random secret, such as `openssl rand -hex 32` prints.");
  requireBuiltSite();
  if (requiresSandbox) await findSandbox();
  // The queue is not asked for: submissions are taken while it is down.
  await migrate();
  sendConsoleToLog();
  // Next takes requests with `Upgrade` from the server that it knows, and may hold them unanswered, past every time-out.
  // So it is given one that never listens.
  const site = next({ dir: packageRoot, hostname: host, port, httpServer: createServer() });
  await site.prepare();
  const handle = site.getRequestHandler();
  watchDisk();
  onStop(startSender());
  const observe = requestObserver();
  const server = createServer(SERVER_TIMEOUTS, (request, response) => {
    watchArrival(request, response);
    observe(request, response);
    if (!admit(request, response, { publicUrl, proxies })) return;
    // Next does not tell a page its own address, which it needs to send someone back there after they sign in.
    request.headers["x-interleave-path"] = request.url;
    return handle(request, response);
  });
  onStop(await listenInThread(server, { host, port }, fail));
  // Not in a worker, which lacks the secret that opens the LTI key.
  onStop(startGradeReturn());
  log.info({ address: host, port }, "The site is ready.");
  process.send?.("listening");
});
