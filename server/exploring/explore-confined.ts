import type { Exploration, ExploreAnswer, ExploreJob } from "../../grader/formats.ts";
import { SharedProcess } from "../confinement/shared-process.ts";
import { Refusal } from "../refusal.ts";

const CAPS = { seconds: 15, megabytes: 1024 };

// Shared between Next's bundles, like the database.
const shared = globalThis as { interleaveExplorer?: SharedProcess<ExploreJob, ExploreAnswer> };

/** Exploring runs submitted code, so a child process does it. */
export async function exploreConfined(userId: string, job: ExploreJob, signal?: AbortSignal): Promise<Exploration> {
  const tooCostly = (): Refusal => new Refusal("too-large", "This run takes too much time or memory to be explored.");
  const explorer = (shared.interleaveExplorer ??= new SharedProcess(
    "dist/grader/processes/explorer.js",
    CAPS,
    tooCostly,
  ));
  const answer = await explorer.ask(userId, job, signal);
  if ("refused" in answer) throw new Refusal("invalid", answer.refused);
  return answer.exploration;
}
