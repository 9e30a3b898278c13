// What an assignment took from the catalog, so that the catalog's later changes can be told from those of staff.
import { basename } from "node:path";
import type { Assignment, Example, Examples } from "../../grader/formats.ts";
import type { Prisma } from "../storage/generated/client.ts";
import { storableJson } from "../storage/storable.ts";
import { fileNameOf } from "../suites/solutions.ts";
import { hashText } from "../support/hash.ts";

/** Its texts by their columns' names, and its solutions by keys such as `wrong/lost-update.ts`. */
export function partsOf(
  { statement, starter, java }: Assignment,
  { references, wrong }: Examples,
): Map<string, string> {
  const keyed = (kind: string, examples: Example[]): [string, string][] =>
    examples.map(({ file, source }) => [`${kind}/${fileNameOf(basename(file), source)}`, source]);
  return new Map([
    ...Object.entries({ statement, starter, javaStatement: java?.statement ?? "", javaStarter: java?.starter ?? "" }),
    ...keyed("reference", references),
    ...keyed("wrong", wrong),
  ]);
}

export function originRow(
  assignmentId: string,
  original: Assignment,
  examples: Examples,
): Prisma.CatalogOriginCreateManyInput {
  return {
    assignmentId,
    name: original.name,
    problem: storableJson(original.problem),
    suite: storableJson(original.suite),
    hashes: Object.fromEntries([...partsOf(original, examples)].map(([key, text]) => [key, hashText(text)])),
  };
}
