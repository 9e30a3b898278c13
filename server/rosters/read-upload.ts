// The libraries that read whole files cannot pause, and would hold the event loop for seconds on a large one.
import { once } from "node:events";
import { join } from "node:path";
import { packageRoot } from "../../grader/formats.ts";
import { Refusal } from "../refusal.ts";
import { oneAtATime } from "../support/one-at-a-time.ts";
import { readRoster, type RosterFile } from "./read-roster.ts";
import type { ThreadAnswer } from "./upload-thread.ts";

/** A text up to this size is read in less time than a thread takes to start. */
const SMALL_BYTES = 20_000;
/** Others wait for the thread meanwhile. */
const MAX_SECONDS = 30;

/** `readRoster`, in a thread unless the file is small. */
export async function readUpload(...input: Parameters<typeof readRoster>): Promise<RosterFile> {
  const [bytes] = input;
  // A small workbook may unpack to a large table.
  const isZipped = bytes.toString("latin1", 0, 2) === "PK";
  if (bytes.length <= SMALL_BYTES && !isZipped) return readRoster(...input);
  const answer = await oneAtATime("the thread for uploads", () => askThread(input));
  if ("file" in answer) return answer.file;
  throw new Refusal(answer.refusal.kind, answer.refusal.message, answer.refusal.field);
}

async function askThread(workerData: Parameters<typeof readRoster>): Promise<ThreadAnswer> {
  // Not an import, or Next would try to bundle the thread's code.
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const script = join(/* turbopackIgnore: true */ packageRoot, "dist/server/rosters/upload-thread.js");
  const thread = new Worker(script, { workerData });
  const signal = AbortSignal.timeout(MAX_SECONDS * 1000);
  try {
    return (await once(thread, "message", { signal }))[0];
  } catch (error) {
    if (!signal.aborted) throw error;
    const message = `The file was not read in ${MAX_SECONDS} seconds. Remove what is not needed, or split it.`;
    throw new Refusal("too-large", message);
  } finally {
    void thread.terminate();
  }
}
