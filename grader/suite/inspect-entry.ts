// The inspecting process: a problem and a suite on standard input, an `Inspection` on standard output.
import { json } from "node:stream/consumers";
import type { Assignment } from "./assignment.ts";
import { inspect, type Flaw } from "./inspect.ts";
import { starterFor } from "./starter.ts";

export interface Inspection {
  flaws: Flaw[];
  /** Empty when there are flaws. */
  starter: string;
}

const content = (await json(process.stdin)) as Pick<Assignment, "problem" | "suite">;
const flaws = inspect(content);
const inspection: Inspection = { flaws, starter: flaws.length > 0 ? "" : starterFor(content.problem.specification) };
process.stdout.write(JSON.stringify(inspection), () => process.exit(0));
