import { readdirSync, writeFileSync } from "node:fs";
import { setPriority } from "node:os";

/** About a ninth of an ordinary process's share of a contested core, and all of an idle one. */
const NICENESS = 10;

/** Lets the site and Postgres go before this process. Where the system refuses, it only keeps its priority. */
export function lowerPriority(pid: number, hasOwnSession: boolean): void {
  // Linux has a priority for each thread, which later threads inherit.
  const threads = attempt(() => readdirSync(`/proc/${pid}/task`).map(Number)) ?? [pid];
  for (const thread of threads) attempt(() => setPriority(thread, NICENESS));
  // With autogroup scheduling, as on most desktops, only the session's priority counts against other sessions.
  if (hasOwnSession) attempt(() => writeFileSync(`/proc/${pid}/autogroup`, String(NICENESS)));
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
