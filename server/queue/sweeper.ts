// Repairs the queue from the jobs table: takes back dead workers' jobs, and adds the turns that BullMQ lacks.
import { releaseAbandoned } from "../jobs/leases.ts";
import { countReadyJobs, isJdkJobReady } from "../jobs/order.ts";
import { forgetIdleLines } from "../jobs/shares.ts";
import { log } from "../log.ts";
import { withTimeOut } from "../support/time-out.ts";
import { addTurns, countTurns, MAX_TURNS, reportQueueError } from "./job-queue.ts";

const INTERVAL = 3000;
const TIME_OUT = 10_000;

/** Two sweeps at once may both add turns. One that finds no job is dropped. */
export async function sweep(): Promise<void> {
  const jobs = await releaseAbandoned();
  if (jobs > 0) log.warn({ jobs }, "took jobs back from workers that stopped");
  const ready = await countReadyJobs(MAX_TURNS);
  if (ready > 0) await addTurns(ready - (await countTurns()));
  else if (!(await isJdkJobReady())) await forgetIdleLines();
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
