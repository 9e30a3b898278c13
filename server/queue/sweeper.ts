// Postgres is the record: whatever it has waiting belongs in the queue, and nothing stays with a dead worker.
import { releaseAbandoned } from "../jobs/leases.ts";
import { log } from "../log.ts";
import { database } from "../storage/database.ts";
import { withTimeOut } from "../support/time-out.ts";
import { enqueue, enqueueRuns, reportQueueError } from "./job-queue.ts";

const INTERVAL = 3000;
const DEADLINE = 10_000;
/**
 * Only the jobs whose turn is near must be in the queue, and each job's turn comes near.
 * So a sweep costs the same however many wait.
 */
export const SWEEP_SIZE = 200;

/** The first gradings and then the regrades that are next. One that is backing off after a fault is left out. */
export async function listNextResults(): Promise<string[]> {
  // Both halves are in the order of `Result_queue_idx`. A regrade's ids are in the order in which to grade them.
  const results = await database().$queryRaw<{ id: string }[]>`
    (SELECT id FROM "Result" WHERE status = 'queued' AND "regradeId" IS NULL AND ("heldUntil" > now()) IS NOT TRUE
      ORDER BY "regradeId", priority, "createdAt", id LIMIT ${SWEEP_SIZE})
    UNION ALL
    (SELECT id FROM "Result" WHERE status = 'queued' AND "regradeId" IS NOT NULL AND ("heldUntil" > now()) IS NOT TRUE
      ORDER BY "regradeId", priority, "createdAt", id LIMIT ${SWEEP_SIZE})
    LIMIT ${SWEEP_SIZE}`;
  return results.map(({ id }) => id);
}

function listNextRuns(): Promise<{ id: string; priority: number }[]> {
  return database().$queryRaw`
    SELECT id, priority FROM "Run" WHERE status = 'queued' AND ("heldUntil" > now()) IS NOT TRUE
    ORDER BY priority, "createdAt", id LIMIT ${SWEEP_SIZE}`;
}

export async function sweep(): Promise<void> {
  const jobs = (await releaseAbandoned("Result")) + (await releaseAbandoned("Run"));
  if (jobs > 0) log.warn({ jobs }, "took jobs back from workers that stopped");
  await enqueue(await listNextResults());
  await enqueueRuns(await listNextRuns());
}

/** Sweeps now and from then on. Returns the way to stop. */
export async function startSweeper(): Promise<() => void> {
  let stopped = false;
  let timer: NodeJS.Timeout | undefined;
  async function round(): Promise<void> {
    await withTimeOut(DEADLINE, sweep()).catch(reportQueueError);
    if (!stopped) timer = setTimeout(round, INTERVAL);
  }
  await round();
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
