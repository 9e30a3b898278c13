// The worker, as `interleave worker` runs it and as `interleave serve` forks it.
import { log } from "../../server/log.ts";
import { readSettings } from "../../server/settings.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { startWorker } from "../../worker/start-worker.ts";
import { serveHealth } from "./health-server.ts";
import { runService } from "./service.ts";

await runService(async ({ onStop }) => {
  const { healthPort } = readSettings();
  await migrate();
  const worker = await startWorker();
  onStop(worker.stop);
  if (healthPort) await serveHealth(healthPort);
  if (process.send) process.send(worker.description);
  else log.info(`The worker is ready. ${worker.description}`);
});
