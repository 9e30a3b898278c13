import type { Inspection } from "../../grader/suite/inspect-entry.ts";
import { probeBubblewrap, runConfined } from "../confinement/run-confined.ts";
import { log } from "../log.ts";
import type { SuiteContent } from "./content.ts";

const CAPS = { seconds: 60, megabytes: 1024 };

// Shared between Next's bundles, like the database.
const shared = globalThis as {
  interleaveSandbox?: Promise<{ path: string | null }>;
  interleaveInspection?: Promise<unknown>;
};

/** A specification is code, so a child process compiles and runs it. They go one at a time, to bound the memory. */
export function inspectConfined(content: SuiteContent): Promise<Inspection> {
  const inspection = Promise.resolve(shared.interleaveInspection).then(() => inspectNow(content));
  shared.interleaveInspection = inspection;
  return inspection;
}

/** Never rejects: what could not be checked has a flaw. */
async function inspectNow({ problem, suite }: SuiteContent): Promise<Inspection> {
  try {
    const { path } = await (shared.interleaveSandbox ??= probeBubblewrap());
    const input = JSON.stringify({ problem, suite });
    return JSON.parse(await runConfined(["dist/grader/suite/inspect-entry.js"], input, { ...CAPS, bubblewrap: path }));
  } catch (err) {
    log.warn({ err }, "could not inspect a suite");
    return {
      flaws: [{ field: "", message: `The suite could not be checked. ${(err as Error).message}` }],
      starter: "",
    };
  }
}
