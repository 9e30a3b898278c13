import { setTimeout as sleep } from "node:timers/promises";
import { findJdk } from "../grader/formats.ts";
import { isJdkJobReady } from "../server/jobs/order.ts";
import { log } from "../server/log.ts";

const INTERVAL = 1000;

/**
 * A job that a worker without a JDK has left gets no turn in the queue, as that worker could take every one. So a
 * worker that has a JDK looks for such jobs itself, and then calls `tryNext` until that finds no job of any kind.
 */
export async function takeLeftJobs(tryNext: () => Promise<boolean>, closing: AbortSignal): Promise<void> {
  while (!closing.aborted) {
    try {
      if (findJdk() && (await isJdkJobReady())) while (!closing.aborted && (await tryNext()));
    } catch (err) {
      log.debug({ err }, "could not look for jobs that need a JDK");
    }
    await sleep(INTERVAL, undefined, { signal: closing }).catch(() => undefined);
  }
}
