import { randomUUID } from "node:crypto";
import { DelayedError, WaitingError, type Job } from "bullmq";
import { findJdk, INSTALL_A_JDK } from "../grader/formats.ts";
import { findSandbox, type Sandbox } from "../server/confinement/run-confined.ts";
import { LEASE, LEASE_RENEWAL } from "../server/jobs/leases.ts";
import { findNextJob } from "../server/jobs/order.ts";
import { connectWorker } from "../server/queue/backend.ts";
import { reportQueueError, requireQueue } from "../server/queue/job-queue.ts";
import { startSweeper } from "../server/queue/sweeper.ts";
import { readSettings } from "../server/settings.ts";
import { outlastOutage } from "../server/storage/outage.ts";
import { oneAtATime } from "../server/support/one-at-a-time.ts";
import { withTimeOut } from "../server/support/time-out.ts";
import { createGrader } from "./grade-result.ts";
import { joinFleet } from "./join-fleet.ts";
import { sharingCores } from "./share-cores.ts";
import { takeLeftJobs } from "./take-left-jobs.ts";
import { tryJob, type Redelivery } from "./try-job.ts";

export interface RunningWorker {
  /** Says how submissions are confined, and whether Java can be graded. */
  description: string;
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
  const closing = new AbortController();
  const line = randomUUID();

  /** Undefined if there is no job for this worker. */
  function tryNext(): Promise<Redelivery | undefined> {
    return oneAtATime(line, async () => {
      if (closing.signal.aborted) return 0;
      const id = await outlastOutage(() => findNextJob(findJdk() !== null), stopping.signal);
      return id ? fleet.watch(id, tryJob(id, grader, stopping.signal)) : undefined;
    });
  }

  const worker = connectWorker(
    async (turn, token) => redeliver(turn, token!, (await tryNext()) ?? null),
    WORKER_OPTIONS,
    reportQueueError,
  );
  await worker.client.waitUntilReady();
  const stopSweeper = await startSweeper();
  const taking = takeLeftJobs(async () => (await tryNext()) !== undefined, closing.signal);
  return {
    description: describe(bubblewrap),
    async stop() {
      stopSweeper();
      closing.abort();
      const grace = setTimeout(() => stopping.abort(), GRACE);
      // With the queue or the database away this would never end. The lease runs out instead.
      await withTimeOut(GRACE + HAND_BACK, Promise.all([worker.close(), taking])).catch(reportQueueError);
      clearTimeout(grace);
      stopping.abort();
      grader.close();
      await fleet.leave();
    },
  };
}

function describe(sandbox: Sandbox): string {
  const isolation =
    sandbox.path === null ? `a child process with no sandbox: ${sandbox.reason}` : "a bubblewrap sandbox";
  const jdk = findJdk();
  const java = jdk
    ? `Java is compiled by JDK ${jdk.version}.`
    : `No JDK was found, so Java will wait. ${INSTALL_A_JDK}`;
  return `Submissions are graded in ${isolation}.\n${java}`;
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
