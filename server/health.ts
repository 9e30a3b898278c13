import type { Actor } from "./access/actor.ts";
import { isAdministrator } from "./access/administrators.ts";
import { pingQueue } from "./queue/job-queue.ts";
import { checkDatabaseDisk, databaseDisk } from "./storage/database-disk.ts";
import { database } from "./storage/database.ts";
import { describeSpace, type DiskState } from "./storage/disk-space.ts";
import { withTimeOut } from "./support/time-out.ts";

export interface Health {
  database: boolean;
  queue: boolean;
}

function answers(question: Promise<unknown>): Promise<boolean> {
  return withTimeOut(3000, question).then(
    () => true,
    () => false,
  );
}

export async function checkHealth(): Promise<Health> {
  const [databaseAnswers, queueAnswers] = await Promise.all([
    answers(database().$queryRaw`SELECT 1`),
    answers(pingQueue()),
  ]);
  return { database: databaseAnswers, queue: queueAnswers };
}

/** What a site or a worker answers to a health check. A disk that is only `low` does not fail it. */
export async function answerHealthCheck(): Promise<{ status: number; body: Health & { disk: DiskState } }> {
  const [health, { state: disk }] = await Promise.all([checkHealth(), checkDatabaseDisk()]);
  return { status: health.database && health.queue && disk !== "full" ? 200 : 503, body: { ...health, disk } };
}

/** Everyone is told of a full disk. Only administrators are told of one that is filling, and how much room is left. */
export async function readDiskNews(actor: Actor | null): Promise<{ state: DiskState; room?: string }> {
  const { state, space } = databaseDisk();
  if (state === "ok") return { state };
  if (!actor || !(await isAdministrator(actor).catch(() => false))) return { state: state === "low" ? "ok" : state };
  // A quota, say, can refuse writes to a disk that has room.
  return { state, room: space?.state === state ? describeSpace(space) : undefined };
}
