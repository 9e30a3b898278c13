import type { Assignment } from "../../grader/suite/assignment.ts";
import { loadAssignment } from "../../grader/suite/catalog.ts";
import type { Test } from "../../grader/suite/suite.ts";

export const EXCLUSION: Test = {
  name: "Exclusion",
  points: 10,
  property: "safety",
  threads: 2,
  budget: 2000,
  visibility: "visible",
  requires: [],
};

/** `spin-lock` in TypeScript alone, with one quick test. */
export function tinySpinLock(): Assignment {
  const assignment = loadAssignment("spin-lock");
  return {
    ...assignment,
    java: undefined,
    suite: { formatVersion: 1, allow: assignment.suite.allow, tests: [EXCLUSION] },
  };
}
