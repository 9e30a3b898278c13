import type { Inspected, Inspection } from "../../grader/formats.ts";
import { SharedProcess } from "../confinement/shared-process.ts";
import { log } from "../log.ts";
import { Refusal } from "../refusal.ts";
import { database } from "../storage/database.ts";
import type { SuiteContent } from "./content.ts";

const SETTINGS = { seconds: 60, megabytes: 1024, maxUnanswered: 20 };

// Shared between Next's bundles, like the database.
const shared = globalThis as { interleaveInspector?: SharedProcess<Inspected, Inspection> };

/**
 * A specification is code, so a child process compiles and runs it. What could not be checked has a flaw. `askerId`
 * names the person or the course whose turn it takes.
 */
export async function inspectConfined(askerId: string, { problem, suite, samples }: Inspected): Promise<Inspection> {
  const inspector = (shared.interleaveInspector ??= new SharedProcess(
    "dist/grader/processes/inspector.js",
    SETTINGS,
    (cause) => cause,
  ));
  try {
    return await inspector.ask(askerId, { problem, suite, samples });
  } catch (err) {
    if (!(err instanceof Refusal)) log.warn({ err }, "could not inspect a suite");
    return {
      flaws: [{ field: "", message: `The suite could not be checked. ${(err as Error).message}` }],
      starters: null,
    };
  }
}

/** Also compiles the drivers, with the assignment's reference solutions or else its starters. */
export async function inspectDraft(askerId: string, assignmentId: string, content: SuiteContent): Promise<Inspection> {
  if (!content.suite.drivers?.length) return inspectConfined(askerId, content);
  const { solutions, starter, javaStarter } = await database().assignment.findUniqueOrThrow({
    where: { id: assignmentId },
    select: {
      starter: true,
      javaStarter: true,
      solutions: { where: { kind: "reference" }, orderBy: { name: "asc" }, select: { source: true } },
    },
  });
  const samples = [...solutions.map(({ source }) => source), starter, javaStarter].filter((source) => source !== "");
  return inspectConfined(askerId, { ...content, samples });
}
