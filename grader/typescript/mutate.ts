import ts from "#typescript";
import { filesOf, sourceOf } from "../program/source-files.ts";
import { parseSubmission } from "./compile.ts";
import { fileOf } from "./modules.ts";
import { MUTATION_OPERATORS, type Edit, type MutationOperator } from "./mutation-operators.ts";

/** A solution with one slip in it. It may not compile, and it may still be correct. */
export interface Mutant {
  /** Only where the solution has several. */
  file?: string;
  line: number;
  /** Such as "`while` becomes `if`". */
  description: string;
  source: string;
}

/** In the order of the source, and no two alike. Throws a `Rejection` for a source that is too large to parse. */
export function mutantsOf(source: string, operators = MUTATION_OPERATORS): Mutant[] {
  const files = filesOf(source);
  return parseSubmission(files).flatMap((file, index) =>
    mutantsOfFile(file, operators).map((mutant) => ({
      ...fileOf(file.fileName),
      ...mutant,
      source: sourceOf(files.with(index, { ...files[index], text: mutant.source })),
    })),
  );
}

function mutantsOfFile(file: ts.SourceFile, operators: readonly MutationOperator[]): Mutant[] {
  const mutants: Mutant[] = [];
  const seen = new Set([file.text]);
  function visit(node: ts.Node): void {
    for (const { description, edits } of operators.flatMap((operator) => operator(node))) {
      const mutated = applyEdits(file.text, edits);
      if (seen.has(mutated)) continue;
      seen.add(mutated);
      mutants.push({
        line: file.getLineAndCharacterOfPosition(node.getStart()).line + 1,
        description,
        source: mutated,
      });
    }
    ts.forEachChild(node, visit);
  }
  visit(file);
  return mutants;
}

/** Makes up for the lines that the edits remove, so that a failure's line numbers fit the original too. */
function applyEdits(text: string, edits: Edit[]): string {
  const splice = (whole: string, edit: Edit): string => whole.slice(0, edit.start) + edit.text + whole.slice(edit.end);
  const lost = text.split("\n").length - edits.reduceRight(splice, text).split("\n").length;
  const last = edits.at(-1)!;
  return edits.with(-1, { ...last, text: last.text + "\n".repeat(Math.max(0, lost)) }).reduceRight(splice, text);
}

export interface ChangedLine {
  line: number;
  before: string;
  after: string;
}

export function changedLines(original: string, { file, source }: Mutant): ChangedLine[] {
  const index = Math.max(
    0,
    filesOf(source).findIndex(({ name }) => name === file),
  );
  const after = filesOf(source)[index].text.split("\n");
  const { text } = parseSubmission(filesOf(original))[index];
  return text
    .split("\n")
    .map((before, index) => ({ line: index + 1, before, after: after[index].trimEnd() }))
    .filter(({ before, after }) => before.trimEnd() !== after);
}
