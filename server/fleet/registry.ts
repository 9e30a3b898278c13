// Which workers there are. Times of life are the database's, as the machines' clocks may differ.
import { ALIVE } from "../jobs/live-workers.ts";
import { database } from "../storage/database.ts";
import { storableText } from "../storage/storable.ts";

const FORGOTTEN_AFTER_SECONDS = 600;

export interface WorkerIdentity {
  id: string;
  host: string;
  pid: number;
  machine: string;
  /** Why it grades without bubblewrap. Null if it has it. */
  noSandbox: string | null;
  /** The version of its JDK, if it has one. */
  jdk: string | null;
  startedAt: Date;
}

export interface RegisteredWorker extends WorkerIdentity {
  seenAt: Date;
  alive: boolean;
  jobId: string | null;
}

export async function recordHeartbeat(worker: WorkerIdentity, jobId: string | null, metrics: object): Promise<void> {
  const { id, host, pid, machine, noSandbox, jdk, startedAt } = worker;
  await database().$executeRaw`
    INSERT INTO "Worker" (id, host, pid, machine, "noSandbox", jdk, "startedAt", "seenAt", "jobId", metrics)
    VALUES (${id}::uuid, ${host}, ${pid}, ${machine}, ${noSandbox && storableText(noSandbox)}, ${jdk},
      ${startedAt.toISOString()}::timestamptz, now(), ${jobId}::uuid, ${JSON.stringify(metrics)}::json)
    ON CONFLICT (id) DO UPDATE SET "seenAt" = now(), jdk = excluded.jdk, "jobId" = excluded."jobId", metrics = excluded.metrics`;
}

/** Also removes those that have long been silent. */
export async function forgetWorker(id: string): Promise<void> {
  await database().$executeRaw`
    DELETE FROM "Worker" WHERE id = ${id}::uuid OR "seenAt" < now() - make_interval(secs => ${FORGOTTEN_AFTER_SECONDS})`;
}

/** The living first. One that fell silent without leaving stays in the list for a while, as a sign of trouble. */
export function listWorkers(): Promise<RegisteredWorker[]> {
  return database().$queryRaw`
    SELECT id, host, pid, machine, "noSandbox", jdk, "startedAt", "seenAt", "jobId", ${ALIVE} AS alive
    FROM "Worker" WHERE "seenAt" > now() - make_interval(secs => ${FORGOTTEN_AFTER_SECONDS})
    ORDER BY alive DESC, host, "startedAt", id`;
}

export async function metricsOfLiveWorkers(): Promise<object[][]> {
  const rows = await database().$queryRaw<{ metrics: object[] }[]>`
    SELECT metrics FROM "Worker" WHERE ${ALIVE}`;
  return rows.map(({ metrics }) => metrics);
}
