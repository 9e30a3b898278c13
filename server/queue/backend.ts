import { createPostgresBackend, Queue, Worker, type Processor, type WorkerOptions } from "bullmq";
import { Redis } from "ioredis";
import { readSettings } from "../settings.ts";
import { poolSettings } from "../storage/connection.ts";

/** A new name would strand the messages that an earlier release left in the queue. */
const QUEUE_NAME = "grading";

/** A BullMQ job is only a message: its id is that of a row of `Job`, and its data is never read. */
export type MessageQueue = Pick<Queue, "add" | "addBulk" | "getWaitingCount" | "waitUntilReady">;

export interface Connected<T> {
  client: T;
  close(): Promise<void>;
}

type OnError = (error: Error) => void;

function postgresConnection(): { migrate: true; max: number } {
  return { ...poolSettings(), migrate: true, max: 4 };
}

/** BullMQ leaves a Redis client that it was given open. */
function connected<T extends { close(): Promise<void> }>(client: T, redis?: Redis): Connected<T> {
  return { client, close: () => client.close().finally(() => redis?.disconnect()) };
}

export function connectQueue(onError: OnError): Connected<MessageQueue> {
  const { redisUrl } = readSettings();
  if (!redisUrl) {
    return connected(
      new Queue(QUEUE_NAME, { connection: postgresConnection() }, createPostgresBackend).on("error", onError),
    );
  }
  const connection = new Redis(redisUrl, { maxRetriesPerRequest: 1 });
  return connected(new Queue(QUEUE_NAME, { connection }).on("error", onError), connection);
}

export function connectWorker(
  processor: Processor,
  options: Omit<WorkerOptions, "connection">,
  onError: OnError,
): Connected<Pick<Worker, "waitUntilReady">> {
  const { redisUrl } = readSettings();
  if (!redisUrl) {
    const worker = new Worker(
      QUEUE_NAME,
      processor,
      { ...options, connection: postgresConnection() },
      createPostgresBackend,
    );
    return connected(worker.on("error", onError));
  }
  // A worker waits for Redis to come back, however long that takes.
  const connection = new Redis(redisUrl, { maxRetriesPerRequest: null });
  return connected(new Worker(QUEUE_NAME, processor, { ...options, connection }).on("error", onError), connection);
}
