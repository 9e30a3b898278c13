import type { QueuedJob } from "../jobs/create-jobs.ts";
import { log } from "../log.ts";
import { readSettings, SetupError } from "../settings.ts";
import { withTimeOut } from "../support/time-out.ts";
import { connectQueue, type Connected, type MessageQueue } from "./backend.ts";

/** Keeps a large regrade from blocking the event loop, and its queries small. */
const BATCH_SIZE = 1000;

// Shared between Next's bundles, like the database.
const shared = globalThis as { interleaveQueue?: Connected<MessageQueue>; interleaveQueueError?: string };

/** Logs a broken connection once, and not for each attempt to mend it. */
export function reportQueueError(error: NodeJS.ErrnoException): void {
  const reason = error.message || error.code;
  if (reason !== shared.interleaveQueueError) log.warn({ reason }, "the queue reported an error");
  shared.interleaveQueueError = reason;
}

async function queue(): Promise<MessageQueue> {
  const connected = (shared.interleaveQueue ??= connectQueue(reportQueueError));
  try {
    await connected.client.waitUntilReady();
    return connected.client;
  } catch (error) {
    // BullMQ never retries a first connection that failed, so the next call needs a new client.
    if (shared.interleaveQueue === connected) await closeQueue();
    throw error;
  }
}

/** Keeps their order. Does nothing for a job that is in the queue already. */
export async function enqueue(jobs: QueuedJob[]): Promise<void> {
  for (let start = 0; start < jobs.length; start += BATCH_SIZE) {
    const messages = jobs.slice(start, start + BATCH_SIZE).map(({ id, priority }) => ({
      name: "job",
      data: {},
      // Postgres counts the tries and keeps the outcome, and a message that BullMQ kept would block its id.
      opts: { jobId: id, priority, removeOnComplete: true, removeOnFail: true },
    }));
    // On Postgres, adding in bulk makes and drops two temporary tables.
    if (messages.length === 1) await (await queue()).add(messages[0].name, messages[0].data, messages[0].opts);
    else await (await queue()).addBulk(messages);
  }
}

/** For requests, which must not wait for a queue that is down. The sweeper enqueues whatever this misses. */
export async function offerToQueue(jobs: QueuedJob[]): Promise<void> {
  await withTimeOut(2000, enqueue(jobs)).catch((err: unknown) => log.warn({ err }, "the queue did not take a job"));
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
