import { languageOf, type ExploreAnswer, type ExploreJob, type Language } from "../../grader/formats.ts";
import { PAGE_SETTINGS, SharedProcess } from "../confinement/shared-process.ts";
import { Refusal } from "../refusal.ts";

// Shared between Next's bundles, like the database.
const shared = globalThis as {
  interleaveExplorer?: Partial<Record<Language, SharedProcess<ExploreJob, ExploreAnswer>>>;
};

const ENTRIES: Record<Language, string> = {
  typescript: "dist/grader/processes/explorer.js",
  java: "dist/grader/processes/java-explorer.js",
};

/** Exploring runs submitted code, so a child process does it. */
export function exploreConfined(userId: string, job: ExploreJob, signal?: AbortSignal): Promise<ExploreAnswer> {
  const tooCostly = (): Refusal => new Refusal("too-large", "This run takes too much time or memory to be explored.");
  const language = languageOf(job.failure.source);
  const explorer = ((shared.interleaveExplorer ??= {})[language] ??= new SharedProcess(
    ENTRIES[language],
    PAGE_SETTINGS,
    tooCostly,
  ));
  return explorer.ask(userId, job, signal);
}
