// The worker, as `interleave worker` runs it and as `interleave serve` forks it.
import { migrate } from "../../server/storage/migrate.ts";
import { startWorker } from "../../worker/start-worker.ts";
import { runService } from "./service.ts";

await runService(async ({ onStop }) => {
  await migrate();
  const worker = await startWorker();
  onStop(worker.stop);
  if (process.send) process.send(worker.isolation);
  else console.log(`The worker is ready. ${worker.isolation}`);
});
