import type { Problem } from "../problem/problem.ts";
import type { Suite } from "./suite.ts";

export type { Problem, Suite };

/** Plain JSON, so that a course can store its own copy. */
export interface Assignment {
  name: string;
  title: string;
  /** Markdown. */
  statement: string;
  starter: string;
  problem: Problem;
  suite: Suite;
}
