import { DelayedError, WaitingError, type Job } from "bullmq";
import { findSandbox } from "../server/confinement/run-confined.ts";
import { LEASE, LEASE_RENEWAL } from "../server/jobs/leases.ts";
import { findNextJob } from "../server/jobs/order.ts";
import { connectWorker } from "../server/queue/backend.ts";
import { reportQueueError, requireQueue } from "../server/queue/job-queue.ts";
import { startSweeper } from "../server/queue/sweeper.ts";
import { readSettings } from "../server/settings.ts";
import { outlastOutage } from "../server/storage/outage.ts";
import { withTimeOut } from "../server/support/time-out.ts";
import { createGrader } from "./grade-result.ts";
import { joinFleet } from "./join-fleet.ts";
import { sharingCores } from "./share-cores.ts";
import { tryJob, type Redelivery } from "./try-job.ts";

export interface RunningWorker {
  /** A sentence that says how submissions are confined. */
  isolation: string;
  /** Finishes the job in hand if that is quick, and else hands it back. */
  stop(): Promise<void>;
}

/** Together they are less than the 6 s after which `interleave serve` kills its worker. */
const GRACE = 3000;
const HAND_BACK = 1500;

const WORKER_OPTIONS = {
  // A worker has one grading process, and holds one turn at the cores.
  concurrency: 1,
  // This process only waits for its child, so a short lock is safe, and a dead worker's turn comes back soon.
  lockDuration: LEASE,
  lockRenewTime: LEASE_RENEWAL,
  stalledInterval: 1000,
  // Postgres counts the deaths. BullMQ cannot tell them from an outage.
  maxStalledCount: 1_000_000,
  runRetryDelay: 1000,
};

export async function startWorker(): Promise<RunningWorker> {
  const [bubblewrap] = await Promise.all([findSandbox(), requireQueue()]);
  const grader = sharingCores(createGrader(readSettings().gradingCaps));
  const fleet = await joinFleet(bubblewrap);
  const stopping = new AbortController();
  const worker = connectWorker(
    async (turn, token) => {
      const id = await outlastOutage(findNextJob, stopping.signal);
      if (id) await redeliver(turn, token!, await fleet.watch(id, tryJob(id, grader, stopping.signal)));
    },
    WORKER_OPTIONS,
    reportQueueError,
  );
  await worker.client.waitUntilReady();
  const stopSweeper = await startSweeper();
  return {
    isolation:
      bubblewrap.path === null
        ? `Submissions are graded in a child process with no sandbox: ${bubblewrap.reason}.`
        : "Submissions are graded in a bubblewrap sandbox.",
    async stop() {
      stopSweeper();
      const grace = setTimeout(() => stopping.abort(), GRACE);
      // With the queue or the database away this would never end. The lease runs out instead.
      await withTimeOut(GRACE + HAND_BACK, worker.close()).catch(reportQueueError);
      clearTimeout(grace);
      stopping.abort();
      grader.close();
      await fleet.leave();
    },
  };
}

/** BullMQ learns by these errors that its message has moved. If moving it fails, the sweeper adds another. */
async function redeliver(turn: Job, token: string, wait: Redelivery): Promise<void> {
  if (wait === null) return;
  if (wait === 0) {
    await turn.moveToWait(token);
    throw new WaitingError();
  }
  await turn.moveToDelayed(Date.now() + wait, token);
  throw new DelayedError();
}
