import type { Assignment } from "../../grader/suite/assignment.ts";
import { loadAssignment } from "../../grader/suite/catalog.ts";

export const HIDDEN_NAME = "Secret test";

/** One visible test of `spin-lock` worth 100 points, and a hidden copy of it worth 37.25. */
export function spinLockWithHiddenTest(): Assignment {
  const assignment = loadAssignment("spin-lock");
  const visible = {
    ...assignment.suite.tests.find(({ property }) => property === "safety")!,
    points: 100,
    requires: [],
  };
  const hidden = { ...visible, name: HIDDEN_NAME, points: 37.25, visibility: "hidden" as const };
  return { ...assignment, name: "with-hidden-test", suite: { ...assignment.suite, tests: [visible, hidden] } };
}
