import type { ExploreAnswer, ExploreJob } from "../../grader/suite/explore-entry.ts";
import type { Exploration } from "../../grader/trace/types.ts";
import { CapExceeded } from "../confinement/confined-process.ts";
import { WarmProcess } from "../confinement/warm-process.ts";
import { Refusal } from "../refusal.ts";

const CAPS = { seconds: 15, megabytes: 1024 };

// Shared between Next's bundles, like the database.
const shared = globalThis as { interleaveExplorer?: WarmProcess<ExploreJob, ExploreAnswer> };

/** Exploring runs submitted code, so a child process does it. */
export async function exploreConfined(job: ExploreJob): Promise<Exploration> {
  const explorer = (shared.interleaveExplorer ??= new WarmProcess("dist/grader/suite/explore-entry.js", CAPS));
  const answer = await explorer.ask(job).catch((error: unknown) => {
    if (!(error instanceof CapExceeded)) throw error;
    throw new Refusal("too-large", "This run takes too much time or memory to be explored.");
  });
  if ("refused" in answer) throw new Refusal("invalid", answer.refused);
  return answer.exploration;
}
