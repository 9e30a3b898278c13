import { count, joinWords } from "../../grader/formats.ts";
import type { TrialRow, TrialView } from "./read-trial.ts";

type Outcome = Pick<TrialView, "tests" | "maxScore" | "rows">;

export const WORTHLESS = "The tests are worth 0 points in all, so no submission can earn anything.";

/** What a trial has shown to be wrong with a suite so far. */
export function warningsOf(outcome: Outcome): string[] {
  const { rows, maxScore } = outcome;
  const warnings = rows.filter(({ kind }) => kind !== "student").flatMap((row) => warningsAbout(row, outcome));
  const references = rows.filter(({ kind }) => kind === "reference");
  if (references.length === 0) {
    warnings.push("There is no reference solution, so nothing shows that the tests can be passed.");
  } else if (references.every(({ score }) => score !== null && score < maxScore)) {
    warnings.unshift("No reference solution gets full marks, so perhaps no student can.");
  }
  if (maxScore === 0) warnings.unshift(WORTHLESS);
  const unfinished = rows.filter(({ kind, status }) => kind === "student" && status === "error").length;
  if (unfinished > 0) warnings.push(`The grader could not finish the work of ${count(unfinished, "student")}.`);
  return warnings;
}

function warningsAbout(
  { kind, label, fails, status, score, verdicts }: TrialRow,
  { tests, maxScore }: Outcome,
): string[] {
  const subject = kind === "starter" ? "The starter" : `The ${kind === "wrong" ? "wrong solution" : kind} ${label}`;
  if (status === "error") return [`${subject} could not be graded. Open its row for the cause.`];
  if (status !== "graded") return [];
  if (verdicts.includes("rejected")) return [`${subject} does not compile, or uses a primitive that is not allowed.`];
  if (kind === "starter") return score! > 0 ? [`${subject} earns ${count(score!, "point")}.`] : [];
  if (kind === "reference") {
    const failed = tests.filter((_, index) => verdicts[index] === "failed").map(({ name }) => `"${name}"`);
    return failed.length > 0 ? [`${subject} fails ${joinWords(failed)}.`] : [];
  }
  if (score === maxScore) return [`${subject} gets full marks.`];
  return fails.flatMap((name) => {
    const verdict = verdicts[tests.findIndex((test) => test.name === name)];
    if (verdict === "failed") return [];
    const instead = !verdict ? "no test has that name" : verdict === "skipped" ? "that test was skipped" : "passes it";
    return [`${subject} should fail "${name}", but ${instead}.`];
  });
}
