import type { Exploration, ExploreAnswer, ExploreJob } from "../../grader/formats.ts";
import { PAGE_SETTINGS, SharedProcess } from "../confinement/shared-process.ts";
import { Refusal } from "../refusal.ts";

// Shared between Next's bundles, like the database.
const shared = globalThis as { interleaveExplorer?: SharedProcess<ExploreJob, ExploreAnswer> };

/** Exploring runs submitted code, so a child process does it. */
export async function exploreConfined(userId: string, job: ExploreJob, signal?: AbortSignal): Promise<Exploration> {
  const tooCostly = (): Refusal => new Refusal("too-large", "This run takes too much time or memory to be explored.");
  const explorer = (shared.interleaveExplorer ??= new SharedProcess(
    "dist/grader/processes/explorer.js",
    PAGE_SETTINGS,
    tooCostly,
  ));
  const answer = await explorer.ask(userId, job, signal);
  if ("refused" in answer) throw new Refusal("invalid", answer.refused);
  return answer.exploration;
}
