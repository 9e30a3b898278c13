// What staff have written for a trial to grade. The caller checks access.
import { failsOf, languageOf, languagesOf, type Suite } from "../../grader/formats.ts";
import { materialsOf } from "../assignments/offer.ts";
import type { Transaction } from "../storage/database.ts";
import type { TrialEntryKind } from "../storage/generated/enums.ts";
import { fileNameOf, findSolutions } from "../suites/solutions.ts";

export interface OwnCandidate {
  kind: Exclude<TrialEntryKind, "student">;
  /** A file's name, which also tells the language. */
  label: string;
  source: string;
  fails: string[];
}

/** The solutions and then the starters, in the languages that the suite takes. */
export async function findOwnCandidates(
  transaction: Transaction,
  assignmentId: string,
  suite: Suite,
): Promise<OwnCandidate[]> {
  const languages = languagesOf(suite);
  const assignment = await transaction.assignment.findUniqueOrThrow({ where: { id: assignmentId } });
  const starters = languages
    .map((language) => materialsOf(assignment, language).starter)
    .filter((source) => source !== "")
    .map((source) => ({ kind: "starter" as const, name: fileNameOf("starter", source), source }));
  return [...(await findSolutions(assignmentId, transaction)), ...starters]
    .filter(({ source }) => languages.includes(languageOf(source)))
    .map(({ kind, name, source }) => ({ kind, label: name, source, fails: kind === "wrong" ? failsOf(source) : [] }));
}
