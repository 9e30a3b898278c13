import type { Problem } from "../problem/problem.ts";
import type { Language } from "../program/source-files.ts";
import type { Suite } from "./suite.ts";

export type { Problem, Suite };

/** What a student who writes in one language starts from. */
export interface Materials {
  /** Markdown. */
  statement: string;
  /** A source. Empty for none. */
  starter: string;
}

/** Plain JSON, so that a course can store its own copy. Its own statement and starter are TypeScript's. */
export interface Assignment extends Materials {
  name: string;
  title: string;
  java?: Materials;
  problem: Problem;
  suite: Suite;
}

/** One statement serves both languages where the other is empty. */
export function materialsIn(language: Language, assignment: Materials & { java?: Materials | null }): Materials {
  const java = assignment.java ?? { statement: "", starter: "" };
  const [own, other] = language === "java" ? [java, assignment] : [assignment, java];
  return { statement: own.statement || other.statement, starter: own.starter };
}
