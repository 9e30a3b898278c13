import type { Command } from "commander";
import { assignmentFolder, listAssignments } from "../grader/formats.ts";
import type { MutantValidation, Validation } from "../grader/library.ts";
import { EXIT } from "./exit.ts";
import { printJson } from "./options.ts";
import { escapeLines } from "./terminal/mutants.ts";
import { printable } from "./terminal/text.ts";
import { tryMutants } from "./try-mutants.ts";

export function registerValidate(program: Command): void {
  program
    .command("validate")
    .description("show that assignments' suites tell right solutions from wrong ones")
    .argument("[assignments...]", "names in the catalog, or folders (default: the whole catalog)")
    .option("--mutants", "instead, list the wrong mutants of the references that keep full marks")
    .option("--json", "print one JSON value")
    .action(run);
}

async function run(names: string[], { json, mutants }: { json?: boolean; mutants?: boolean }): Promise<void> {
  // A name that is not there is a misuse, and is refused before any work is done.
  names.forEach(assignmentFolder);
  const assignments = [];
  for await (const result of (mutants ? tryMutants : trySolutions)(names.length > 0 ? names : listAssignments())) {
    assignments.push(result);
    if (!json) console.log(linesOf(result).map(printable).join("\n"));
  }
  if (json) printJson({ assignments });
  process.exitCode = assignments.every(({ ok }) => ok) ? EXIT.holds : EXIT.failed;
}

async function* trySolutions(names: string[]): AsyncGenerator<Validation> {
  const { validate } = await import("../grader/library.ts");
  for (const name of names) yield await validate(name);
}

function linesOf(result: Validation | MutantValidation): string[] {
  const lines = [...result.message.split("\n"), ...result.warnings.map((warning) => `warning: ${warning}`)];
  return [
    `${result.ok ? "ok    " : "FAILED"} ${result.name}`,
    ...lines.map((line) => `       ${line}`),
    ...("mutants" in result ? escapeLines(result.mutants) : []),
  ];
}
