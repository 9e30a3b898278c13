import { findSandbox } from "../server/confinement/run-confined.ts";
import { log } from "../server/log.ts";
import { connectWorker } from "../server/queue/backend.ts";
import { enqueue, enqueueRuns, reportQueueError, requireQueue } from "../server/queue/grading-queue.ts";
import { listUnfinishedRuns } from "../server/runs/runs.ts";
import { readSettings } from "../server/settings.ts";
import { listUnfinishedResults } from "../server/submissions/results.ts";
import { createGrader, gradeResult, gradeRun } from "./grade-result.ts";
import { sharingCores } from "./share-cores.ts";

export interface RunningWorker {
  /** A sentence that says how submissions are confined. */
  isolation: string;
  /** Hands back the job in hand. */
  stop(): Promise<void>;
}

const REDELIVERY_INTERVAL = 15_000;

const WORKER_OPTIONS = {
  // Tests on real threads want the cores to themselves.
  concurrency: 1,
  // This process only waits for its child, so a short lock is safe, and a dead worker's job comes back soon.
  lockDuration: 10_000,
  stalledInterval: 5000,
};

export async function startWorker(): Promise<RunningWorker> {
  const [bubblewrap] = await Promise.all([findSandbox(), requireQueue()]);
  const grader = sharingCores(createGrader(readSettings().gradingCaps));
  const stopping = new AbortController();
  const worker = connectWorker(
    ({ data }) =>
      "runId" in data
        ? gradeRun(data.runId, grader, stopping.signal)
        : gradeResult(data.resultId, grader, stopping.signal),
    WORKER_OPTIONS,
    reportQueueError,
  );
  await worker.client.waitUntilReady();
  await redeliver();
  const redelivery = setInterval(redeliver, REDELIVERY_INTERVAL);
  return {
    isolation:
      bubblewrap.path === null
        ? `Submissions are graded in a child process with no sandbox: ${bubblewrap.reason}.`
        : "Submissions are graded in a bubblewrap sandbox.",
    async stop() {
      clearInterval(redelivery);
      const closed = worker.close();
      stopping.abort();
      await closed;
      grader.close();
    },
  };
}

/** Postgres is the record: whatever it has unfinished belongs in the queue. */
async function redeliver(): Promise<void> {
  try {
    await enqueue(await listUnfinishedResults());
    await enqueueRuns(await listUnfinishedRuns());
  } catch (err) {
    log.warn({ err }, "could not put unfinished results back in the queue");
  }
}
