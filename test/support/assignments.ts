import type { Assignment } from "../../grader/suite/assignment.ts";
import { loadAssignment } from "../../grader/suite/catalog.ts";
import type { GradeReport } from "../../grader/suite/report.ts";

export const HIDDEN_NAME = "Secret test";

/** `spin-lock` in TypeScript alone: one visible test worth 100 points, and a hidden copy of it worth 37.25. */
export function spinLockWithHiddenTest(): Assignment {
  const assignment = loadAssignment("spin-lock");
  const visible = {
    ...assignment.suite.tests.find(({ property }) => property === "safety")!,
    points: 100,
    requires: [],
  };
  const hidden = { ...visible, name: HIDDEN_NAME, points: 37.25, visibility: "hidden" as const };
  const suite = { formatVersion: 1 as const, allow: assignment.suite.allow, tests: [visible, hidden] };
  return { ...assignment, name: "with-hidden-test", java: undefined, suite };
}

/** The same, with a test of 12.5 points that shows after the deadline and one of 7.5 that shows after release. */
export function spinLockWithEachVisibility(): Assignment {
  const assignment = spinLockWithHiddenTest();
  const [visible, hidden] = assignment.suite.tests;
  const tests = [
    visible,
    { ...visible, name: "Shown after the deadline", points: 12.5, visibility: "after-deadline" as const },
    { ...visible, name: "Shown after release", points: 7.5, visibility: "after-release" as const },
    hidden,
  ];
  return { ...assignment, name: "with-each-visibility", suite: { ...assignment.suite, tests } };
}

export function fullMarks({ suite }: Assignment): GradeReport {
  const tests = suite.tests.map(({ name, points, visibility }) => {
    return { name, verdict: "proved" as const, score: points, maxScore: points, message: "", visibility, trace: null };
  });
  const score = tests.reduce((sum, test) => sum + test.score, 0);
  return { formatVersion: 1, score, maxScore: score, diagnostics: [], tests };
}

/** A result of `spinLockWithHiddenTest`, with these scores in its two tests. */
export function reportWithHidden(visible: number, hidden: number): GradeReport {
  const full = fullMarks(spinLockWithHiddenTest());
  const tests = full.tests.map((test, index) => ({ ...test, score: [visible, hidden][index] }));
  return { ...full, score: visible + hidden, tests };
}
