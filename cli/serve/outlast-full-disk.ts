import { setTimeout as sleep } from "node:timers/promises";
import { describeFullDisk, measureDisk } from "../../server/storage/disk-space.ts";
import { isDiskFull } from "../../server/storage/outage.ts";

const RETRY_DELAY = 1000;

/** Repeats `work` for as long as it fails for want of room, or until `signal`. `folder` is on the disk, if that is ours. */
export async function outlastFullDisk<T>(
  folder: string | undefined,
  work: () => T | Promise<T>,
  signal: AbortSignal,
): Promise<T> {
  for (let isWaiting = false; ; isWaiting = true) {
    try {
      const outcome = await work();
      if (isWaiting) console.error("There is room again.");
      return outcome;
    } catch (error) {
      if (!isDiskFull(error) && measureDisk(folder)?.state !== "full") throw error;
    }
    if (!isWaiting) {
      console.error(
        `${describeFullDisk(folder)} What was stored is safe. Make room, but delete none of Postgres's files. ` +
          "Interleave is waiting, and goes on by itself.",
      );
    }
    await sleep(RETRY_DELAY, undefined, { signal });
  }
}
