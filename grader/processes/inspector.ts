// The inspecting process: it answers a problem and a suite with an `Inspection`.
import type { Assignment } from "../suite/assignment.ts";
import { inspect, type Flaw } from "../suite/inspect.ts";
import { starterFor } from "../suite/starter.ts";
import { serveInSlices } from "./serve-in-slices.ts";

export interface Inspection {
  flaws: Flaw[];
  /** Empty when there are flaws. */
  starter: string;
}

await serveInSlices((content: Pick<Assignment, "problem" | "suite">): Inspection => {
  const flaws = inspect(content);
  return { flaws, starter: flaws.length > 0 ? "" : starterFor(content.problem.specification) };
});
