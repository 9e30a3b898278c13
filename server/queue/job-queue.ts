import { PRIORITY } from "../jobs/priority.ts";
import { log } from "../log.ts";
import { readSettings, SetupError } from "../settings.ts";
import { database } from "../storage/database.ts";
import { withTimeOut } from "../support/time-out.ts";
import { connectQueue, type Connected, type GradingJob, type GradingQueue } from "./backend.ts";

/** Keeps a large regrade under the limit on a query's parameters, and from holding up the process. */
const BATCH_SIZE = 1000;

// Shared between Next's bundles, like the database.
const shared = globalThis as { interleaveQueue?: Connected<GradingQueue>; interleaveQueueError?: string };

/** Logs a broken connection once, and not for each attempt to mend it. */
export function reportQueueError(error: NodeJS.ErrnoException): void {
  const reason = error.message || error.code;
  if (reason !== shared.interleaveQueueError) log.warn({ reason }, "the queue reported an error");
  shared.interleaveQueueError = reason;
}

async function queue(): Promise<GradingQueue> {
  const connected = (shared.interleaveQueue ??= connectQueue(reportQueueError));
  try {
    await connected.client.waitUntilReady();
    return connected.client;
  } catch (error) {
    // BullMQ remembers a first connection that failed for ever.
    if (shared.interleaveQueue === connected) await closeQueue();
    throw error;
  }
}

/** Keeps their order. Does nothing for a result that is in the queue already, or is not waiting. */
export async function enqueue(resultIds: string[]): Promise<void> {
  for (let start = 0; start < resultIds.length; start += BATCH_SIZE) {
    const ids = resultIds.slice(start, start + BATCH_SIZE);
    const results = await database().result.findMany({
      where: { id: { in: ids } },
      select: { id: true, status: true, priority: true, regradeId: true },
    });
    const priorities = new Map(
      results
        .filter(({ status }) => status === "queued")
        .map(({ id, priority, regradeId }) => [id, regradeId ? PRIORITY.regrade : priority]),
    );
    const waiting = ids.filter((id) => priorities.has(id));
    await enqueueResults(waiting.map((id) => ({ id, priority: priorities.get(id)! })));
  }
}

/** The rows are the record, so a request does not wait for a queue that is down: a worker finds them later. */
export async function offerToQueue(adding: Promise<void>): Promise<void> {
  await withTimeOut(2000, adding).catch((err: unknown) => log.warn({ err }, "the queue did not take a job"));
}

/** For results that the caller knows to be waiting. */
export async function enqueueResults(results: { id: string; priority: number }[]): Promise<void> {
  await add(results.map(({ id, priority }) => ({ id, data: { resultId: id }, priority })));
}

/** Does nothing for a run that is in the queue already. */
export async function enqueueRuns(runs: { id: string; priority: number }[]): Promise<void> {
  await add(runs.map(({ id, priority }) => ({ id, data: { runId: id }, priority })));
}

async function add(entries: { id: string; data: GradingJob; priority: number }[]): Promise<void> {
  if (entries.length === 0) return;
  const jobs = entries.map(({ id, data, priority }) => ({
    name: "grade",
    data,
    opts: {
      jobId: id,
      priority,
      // Postgres counts the tries and keeps the outcome, and a job that was kept would block its id.
      removeOnComplete: true,
      removeOnFail: true,
    },
  }));
  // On Postgres, adding in bulk makes and drops two temporary tables.
  if (jobs.length === 1) await (await queue()).add(jobs[0].name, jobs[0].data, jobs[0].opts);
  else await (await queue()).addBulk(jobs);
}

export async function pingQueue(): Promise<void> {
  await (await queue()).getWaitingCount();
}

/** For start-up: fails with the cause, where BullMQ would wait for Redis for ever. */
export async function requireQueue(): Promise<void> {
  try {
    await withTimeOut(readSettings().redisUrl ? 5000 : 60_000, pingQueue());
  } catch (cause) {
    const setting = readSettings().redisUrl ? "REDIS_URL" : "DATABASE_URL";
    const reason = shared.interleaveQueueError ?? (cause as Error).message;
    throw new SetupError(`Could not reach the queue in ${setting}: ${reason}`, { cause });
  }
}

export async function closeQueue(): Promise<void> {
  const connected = shared.interleaveQueue;
  shared.interleaveQueue = undefined;
  await connected?.close();
}
