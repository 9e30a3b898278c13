import { MissingJdk } from "../grader/formats.ts";
import { CapExceeded } from "../server/confinement/confined-process.ts";
import { claimJob, handBack, LEASE_RENEWAL, leaveForJdk, recordFault, renewLease } from "../server/jobs/leases.ts";
import { log } from "../server/log.ts";
import { outlastOutage } from "../server/storage/outage.ts";
import { abortWith } from "./abort-with.ts";
import { JOB_HANDLERS } from "./job-handlers.ts";
import { meterTurn } from "./meter-turn.ts";
import type { Grader } from "./types.ts";

/** In how many milliseconds the queue should hand out this turn again, as a job is still owed one. Null for never. */
export type Redelivery = number | null;

/** Makes one try at a job of any kind: takes its lease, keeps it while the kind's handler runs, and records a fault. */
export async function tryJob(id: string, grader: Grader, stopping: AbortSignal): Promise<Redelivery> {
  const over = abortWith(stopping);
  let renewal: NodeJS.Timeout | undefined;
  let endTurn: (() => Promise<void>) | undefined;
  let jobLog = log.child({ jobId: id });
  let activity = "starting a job";
  try {
    const claim = await outlastOutage(() => claimJob(id), stopping);
    if (claim === null) return 0;
    const { kind } = claim;
    const handler = JOB_HANDLERS[kind];
    if (!handler) throw new Error(`This worker knows no job of the kind "${kind}". It may be of an older release.`);
    jobLog = log.child({ [handler.idInLog]: id });
    activity = handler.activity;
    jobLog.info(activity);
    renewal = setInterval(async () => {
      // While the database is away, nobody else can take the job either.
      if (!(await renewLease(id).catch(() => true))) over.abort();
    }, LEASE_RENEWAL);
    endTurn = await meterTurn(claim);
    await handler.run({ id, grader, signal: over.signal, stopping, log: jobLog });
    return null;
  } catch (error) {
    if (stopping.aborted) {
      await handBack(id);
      return 0;
    }
    if (over.signal.aborted) {
      jobLog.info("the job was withdrawn, or another worker has it");
      return null;
    }
    if (error instanceof MissingJdk) {
      jobLog.warn("the job needs a JDK, and is left to a worker that has one");
      await outlastOutage(() => leaveForJdk(id), stopping);
      return null;
    }
    jobLog.error({ err: error }, `${activity} failed`);
    const passedCap = error instanceof CapExceeded;
    return await outlastOutage(() => recordFault(id, (error as Error).message, passedCap), stopping);
  } finally {
    clearInterval(renewal);
    over.abort();
    await endTurn?.();
  }
}
