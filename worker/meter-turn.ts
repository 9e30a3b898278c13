import type { Claim } from "../server/jobs/leases.ts";
import { beginTurn, chargeTurn, endTurn } from "../server/jobs/shares.ts";
import { log } from "../server/log.ts";

/** In milliseconds. Charging as it goes covers a job that is withdrawn, or whose worker dies. */
const INTERVAL = 2000;

/** Charges a try's time to its job's line, until the function that it returns is called. Neither rejects. */
export async function meterTurn({ line, priority }: Claim): Promise<() => Promise<void>> {
  // A lost charge only changes who goes next, which is no reason to fail a job.
  const ignore = (err: unknown): void => log.debug({ err }, "a job's time was not charged");
  let chargedAt = performance.now();
  function takeSeconds(): number {
    const since = chargedAt;
    chargedAt = performance.now();
    // A longer gap means that this machine stood still, through no fault of the job.
    return Math.min(chargedAt - since, 2 * INTERVAL) / 1000;
  }
  await beginTurn(line, priority).catch(ignore);
  const timer = setInterval(() => chargeTurn(line, takeSeconds()).catch(ignore), INTERVAL);
  return () => {
    clearInterval(timer);
    return endTurn(line, takeSeconds()).catch(ignore);
  };
}
