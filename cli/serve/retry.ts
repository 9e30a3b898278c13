import { setTimeout as sleep } from "node:timers/promises";

/** How long the processes of a launcher that was just killed may take to free its port and its folder. */
export const HANDOVER = 3000;

/** Tries until `attempt` succeeds or the time is up, and then throws its last error. */
export async function retryFor<T>(milliseconds: number, attempt: () => T | Promise<T>): Promise<T> {
  const deadline = performance.now() + milliseconds;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (performance.now() > deadline) throw error;
      await sleep(100);
    }
  }
}
