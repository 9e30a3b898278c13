// The inspecting process: it answers a problem and a suite with an `Inspection`.
import type { Language } from "../program/source-files.ts";
import { inspect, type Flaw, type Inspected } from "../suite/inspect.ts";
import { starterFor } from "../suite/starter.ts";
import { serveInSlices } from "./serve-in-slices.ts";

export interface Inspection {
  flaws: Flaw[];
  /** Made from the specification. Null when there are flaws. */
  starters: Record<Language, string> | null;
}

await serveInSlices((content: Inspected): Inspection => {
  const flaws = inspect(content);
  if (flaws.length > 0) return { flaws, starters: null };
  const { problem } = content;
  return {
    flaws,
    starters: { typescript: starterFor(problem, "typescript"), java: starterFor(problem, "java") },
  };
});
