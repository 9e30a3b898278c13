import { createPostgresBackend, Queue, Worker, type Processor, type WorkerOptions } from "bullmq";
import { Redis } from "ioredis";
import { readSettings } from "../settings.ts";
import { createQueuePool } from "./postgres-pool.ts";

/** A new name would strand the messages that an earlier release left in the queue. */
const QUEUE_NAME = "grading";

/**
 * A BullMQ job is only a turn: the worker that gets it does whichever row of `Job` is next by then. BullMQ fixes a
 * priority when a job is added, and a fair order is known only as time is used.
 */
export type MessageQueue = Pick<Queue, "add" | "addBulk" | "getWaitingCount" | "waitUntilReady">;

export interface Connected<T> {
  client: T;
  close(): Promise<void>;
}

type OnError = (error: Error) => void;

/** BullMQ leaves open the connections that it was given. */
function connected<T extends { close(): Promise<void> }>(client: T, disconnect: () => unknown): Connected<T> {
  return { client, close: () => client.close().finally(disconnect) };
}

export function connectQueue(onError: OnError): Connected<MessageQueue> {
  const { redisUrl } = readSettings();
  if (!redisUrl) {
    const pool = createQueuePool();
    const queue = new Queue(QUEUE_NAME, { connection: pool }, createPostgresBackend);
    return connected(queue.on("error", onError), () => pool.end());
  }
  const connection = new Redis(redisUrl, { maxRetriesPerRequest: 1 });
  return connected(new Queue(QUEUE_NAME, { connection }).on("error", onError), () => connection.disconnect());
}

export function connectWorker(
  processor: Processor,
  options: Omit<WorkerOptions, "connection">,
  onError: OnError,
): Connected<Pick<Worker, "waitUntilReady">> {
  const { redisUrl } = readSettings();
  if (!redisUrl) {
    const pool = createQueuePool();
    const worker = new Worker(QUEUE_NAME, processor, { ...options, connection: pool }, createPostgresBackend);
    return connected(worker.on("error", onError), () => pool.end());
  }
  // A worker waits for Redis to come back, however long that takes.
  const connection = new Redis(redisUrl, { maxRetriesPerRequest: null });
  const worker = new Worker(QUEUE_NAME, processor, { ...options, connection });
  return connected(worker.on("error", onError), () => connection.disconnect());
}
