// Repairs the queue from the jobs table: takes back dead workers' jobs, and enqueues those that BullMQ lacks.
import type { QueuedJob } from "../jobs/create-jobs.ts";
import { releaseAbandoned } from "../jobs/leases.ts";
import { log } from "../log.ts";
import { database } from "../storage/database.ts";
import { withTimeOut } from "../support/time-out.ts";
import { enqueue, reportQueueError } from "./job-queue.ts";

const INTERVAL = 3000;
const TIME_OUT = 10_000;
/** A sweep enqueues only the next jobs, so it costs the same however many wait. Later sweeps reach the rest. */
export const SWEEP_SIZE = 200;

/** In the order of `Job_queue_idx`. One that is backing off after a fault is left out. */
export function listNextJobs(): Promise<QueuedJob[]> {
  return database().$queryRaw`
    SELECT id, priority FROM "Job" WHERE status = 'queued' AND ("heldUntil" > now()) IS NOT TRUE
    ORDER BY priority, "createdAt", id LIMIT ${SWEEP_SIZE}`;
}

export async function sweep(): Promise<void> {
  const jobs = await releaseAbandoned();
  if (jobs > 0) log.warn({ jobs }, "took jobs back from workers that stopped");
  await enqueue(await listNextJobs());
}

/** Sweeps now and from then on. Returns a function that stops it. */
export async function startSweeper(): Promise<() => void> {
  let stopped = false;
  let timer: NodeJS.Timeout | undefined;
  async function round(): Promise<void> {
    await withTimeOut(TIME_OUT, sweep()).catch(reportQueueError);
    if (!stopped) timer = setTimeout(round, INTERVAL);
  }
  await round();
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
