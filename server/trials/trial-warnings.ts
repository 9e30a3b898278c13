import {
  count,
  INSTALL_A_JDK,
  joinWords,
  LANGUAGE_NAMES,
  languageOfFile,
  type Language,
} from "../../grader/formats.ts";
import type { TrialRow, TrialView } from "./read-trial.ts";

type Outcome = Pick<TrialView, "languages" | "tests" | "maxScore" | "rows">;

export const WORTHLESS = "The tests are worth 0 points in all, so no submission can earn anything.";

/** What a trial has shown to be wrong with a suite so far. */
export function warningsOf(outcome: Outcome): string[] {
  const { rows, maxScore } = outcome;
  const warnings = rows.filter(({ kind }) => kind !== "student").flatMap((row) => warningsAbout(row, outcome));
  for (const language of outcome.languages) {
    const own = rows.filter(({ kind, label }) => kind !== "student" && languageOfFile(label) === language);
    const references = own.filter(({ kind }) => kind === "reference");
    const which = qualifier(language, outcome);
    if (references.length === 0) {
      warnings.push(`There is no reference solution${which}, so nothing shows that the tests can be passed.`);
    } else if (references.every(({ score }) => score !== null && score < maxScore)) {
      warnings.unshift(`No reference solution${which} gets full marks, so perhaps no student can.`);
    }
    if (!own.some(({ kind }) => kind === "starter"))
      warnings.push(`There is no starter${which}, so students begin with an empty editor.`);
  }
  if (maxScore === 0) warnings.unshift(WORTHLESS);
  const stranded = rows.filter(({ waitsForJdk }) => waitsForJdk).length;
  if (stranded > 0)
    warnings.unshift(`No worker has a JDK, so the trial cannot grade ${count(stranded, "row")}. ${INSTALL_A_JDK}`);
  const unfinished = rows.filter(({ kind, status }) => kind === "student" && status === "error").length;
  if (unfinished > 0) warnings.push(`The grader could not finish the work of ${count(unfinished, "student")}.`);
  return warnings;
}

function qualifier(language: Language, { languages }: Outcome): string {
  return languages.length > 1 ? ` in ${LANGUAGE_NAMES[language]}` : "";
}

function warningsAbout({ kind, label, fails, status, score, verdicts }: TrialRow, outcome: Outcome): string[] {
  const { tests, maxScore } = outcome;
  const subject =
    kind === "starter"
      ? `The starter${qualifier(languageOfFile(label), outcome)}`
      : `The ${kind === "wrong" ? "wrong solution" : kind} ${label}`;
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
