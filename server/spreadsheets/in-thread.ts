// The libraries that read whole files cannot pause, and would hold the event loop for seconds on a large one.
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageRoot } from "../../grader/formats.ts";
import { Refusal } from "../refusal.ts";
import { oneAtATime } from "../support/one-at-a-time.ts";
import type { ThreadAnswer, ThreadCall } from "./thread-entry.ts";

/** Others wait for the thread meanwhile. */
const MAX_SECONDS = 30;

const builtFile = (path: string): URL =>
  pathToFileURL(join(/* turbopackIgnore: true */ packageRoot, "dist/server", path));

/**
 * Calls the function that a module of `server/` exports as `name`, in a thread that ends with it. One such thread runs
 * at a time. The arguments and the answer are copied.
 */
export async function inThread<Work extends (...input: never[]) => unknown>(
  path: string,
  name: string,
  ...input: Parameters<Work>
): Promise<Awaited<ReturnType<Work>>> {
  return await oneAtATime("the thread for files", async () => {
    // Not an import, or Next would try to bundle the thread's code.
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    const workerData: ThreadCall = { url: builtFile(path).href, name, input };
    const thread = new Worker(builtFile("spreadsheets/thread-entry.js"), { workerData });
    const signal = AbortSignal.timeout(MAX_SECONDS * 1000);
    try {
      const [answer] = (await once(thread, "message", { signal })) as [ThreadAnswer];
      if ("refusal" in answer) throw new Refusal(answer.refusal.kind, answer.refusal.message, answer.refusal.field);
      return answer.value as Awaited<ReturnType<Work>>;
    } catch (error) {
      if (!signal.aborted) throw error;
      throw new Refusal(
        "too-large",
        `The file was not read in ${MAX_SECONDS} seconds. Remove what is not needed, or split it.`,
      );
    } finally {
      void thread.terminate();
    }
  });
}
