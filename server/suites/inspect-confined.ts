import type { Inspection } from "../../grader/formats.ts";
import { WarmProcess } from "../confinement/warm-process.ts";
import { log } from "../log.ts";
import type { SuiteContent } from "./content.ts";

const inspector = new WarmProcess<SuiteContent, Inspection>("dist/grader/processes/inspector.js", {
  seconds: 60,
  megabytes: 1024,
});

/** A specification is code, so a child process compiles and runs it. What could not be checked has a flaw. */
export async function inspectConfined({ problem, suite }: SuiteContent): Promise<Inspection> {
  try {
    return await inspector.ask({ problem, suite });
  } catch (err) {
    log.warn({ err }, "could not inspect a suite");
    return {
      flaws: [{ field: "", message: `The suite could not be checked. ${(err as Error).message}` }],
      starter: "",
    };
  }
}
