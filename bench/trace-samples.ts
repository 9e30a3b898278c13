import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadAssignment, packageRoot, type Assignment, type CheckSettings } from "../grader/formats.ts";

export interface TraceSample {
  /** It has one test, which the source fails. */
  assignment: Assignment;
  source: string;
}

/** `name` is an assignment of the catalog, and `file` a wrong solution in the corpus. */
export function traceSample(name: string, file: string, settings: CheckSettings): TraceSample {
  const assignment = loadAssignment(name);
  const test = { name: "The test", points: 10, visibility: "visible" as const, requires: [], ...settings };
  const labelled = readFileSync(join(packageRoot, "test/corpus", `${file}.ts`), "utf8");
  return {
    assignment: { ...assignment, name: crypto.randomUUID(), suite: { formatVersion: 1, allow: null, tests: [test] } },
    // The labels at the top give the answer away.
    source: labelled.replace(/^(\/\/.*\n)+/, ""),
  };
}

export function abaSample(): TraceSample {
  const scenarios = [{ calls: "push(1) push(2) pop() | pop() pop() push(3) pop()" }];
  return traceSample("lock-free-stack", "stack-recycled-nodes-aba", { property: "safety", scenarios });
}
