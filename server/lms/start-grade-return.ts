import { setTimeout as sleep } from "node:timers/promises";
import { log } from "../log.ts";
import { isOutage } from "../storage/outage.ts";
import { withTimeOut } from "../support/time-out.ts";
import { returnGrades } from "./return-grades.ts";
import { followLinks, takeTurn } from "./turns.ts";

const INTERVAL = 2000;
/** So that an LMS that hangs does not stop the courses of another. */
const COURSES_AT_ONCE = 3;
const STOP_WITHIN = 1500;

/** Sends grades from now on. Any number of processes may. Returns a function that stops it. */
export function startGradeReturn(): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const running = new Set<Promise<void>>();

  async function beginTurns(): Promise<void> {
    await followLinks();
    while (running.size < COURSES_AT_ONCE && !signal.aborted) {
      const turn = await takeTurn();
      if (!turn) return;
      const work: Promise<void> = returnGrades(turn, { signal })
        .catch(report)
        .finally(() => running.delete(work));
      running.add(work);
    }
  }

  async function keepGoing(): Promise<void> {
    while (!signal.aborted) {
      await beginTurns().catch(report);
      if (running.size >= COURSES_AT_ONCE) await Promise.race(running);
      else await sleep(INTERVAL, undefined, { signal }).catch(() => undefined);
    }
    await Promise.all(running);
  }

  const stopped = keepGoing();
  return async () => {
    stopping.abort();
    // With the database away, the leases run out instead.
    await withTimeOut(STOP_WITHIN, stopped).catch(() => undefined);
  };
}

/** A turn that fails keeps its lease until that runs out, and is then taken again. */
function report(error: unknown): void {
  if (!isOutage(error)) log.error({ err: error }, "sending grades to an LMS failed");
}
