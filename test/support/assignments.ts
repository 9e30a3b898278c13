import type { Assignment } from "../../grader/suite/assignment.ts";
import { loadAssignment } from "../../grader/suite/catalog.ts";

export const HIDDEN_NAME = "Secret test";

/** `spin-lock` with a hidden copy of its first test, worth 37.25 points on top of the visible 100. */
export function spinLockWithHiddenTest(): Assignment {
  const assignment = loadAssignment("spin-lock");
  const { tests } = assignment.suite;
  const hidden = { ...tests[0], name: HIDDEN_NAME, points: 37.25, visibility: "hidden" as const };
  return { ...assignment, name: "with-hidden-test", suite: { ...assignment.suite, tests: [...tests, hidden] } };
}
