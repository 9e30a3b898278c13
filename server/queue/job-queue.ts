import type { QueuedJob } from "../jobs/create-jobs.ts";
import { log } from "../log.ts";
import { readSettings, SetupError } from "../settings.ts";
import { withTimeOut } from "../support/time-out.ts";
import { connectQueue, type Connected, type MessageQueue } from "./backend.ts";

/** More than a fleet takes between two sweeps, which add the rest. So a large regrade costs the queue little. */
export const MAX_TURNS = 1000;

/** Postgres counts the tries and keeps the outcome. */
const TURN = { name: "turn", data: {}, opts: { removeOnComplete: true, removeOnFail: true } };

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

export async function addTurns(count: number): Promise<void> {
  // On Postgres, adding in bulk makes and drops two temporary tables.
  if (count === 1) await (await queue()).add(TURN.name, TURN.data, TURN.opts);
  else if (count > 1) await (await queue()).addBulk(Array.from({ length: Math.min(count, MAX_TURNS) }, () => TURN));
}

/** For requests, which must not wait for a queue that is down. The sweeper adds whatever this misses. */
export async function offerToQueue(jobs: QueuedJob[]): Promise<void> {
  await withTimeOut(2000, addTurns(jobs.length)).catch((err: unknown) =>
    log.warn({ err }, "the queue did not take a job"),
  );
}

export async function countTurns(): Promise<number> {
  return (await queue()).getWaitingCount();
}

export async function pingQueue(): Promise<void> {
  await countTurns();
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
