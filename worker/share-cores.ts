import { CoreLock } from "../server/fleet/core-lock.ts";
import { machineName } from "../server/fleet/machine.ts";
import { abortWith } from "./abort-with.ts";
import type { Grader } from "./types.ts";

/**
 * Makes a grader take turns with the others on its machine: a test on real threads runs alone, and all else side by
 * side. The grading process pauses before each test and names its strategy, so a turn lasts one test.
 */
export function sharingCores(grader: Grader, lock = new CoreLock(machineName())): Grader {
  return {
    async ask(task, options = {}) {
      const over = abortWith(options.signal);
      const { signal } = over;
      const onPause = (strategy: string): Promise<void> =>
        lock.take(strategy === "threads" ? "alone" : "shared", signal);
      try {
        // Starting the process and compiling need a core too.
        await lock.take("shared", signal);
        return await grader.ask(task, { ...options, onPause });
      } finally {
        // A process that died while it paused leaves a wait to call off.
        over.abort();
        if (options.signal?.aborted) lock.close();
        await lock.release();
      }
    },
    close() {
      grader.close();
      lock.close();
    },
  };
}
