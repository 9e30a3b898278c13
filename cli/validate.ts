import { Option, type Command } from "commander";
import { assignmentFolder, LANGUAGES, listAssignments, type Language } from "../grader/formats.ts";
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
    .addOption(new Option("--language <language>", "check this language alone").choices(LANGUAGES).conflicts("mutants"))
    .option("--json", "print one JSON value")
    .action(run);
}

interface Options {
  json?: boolean;
  mutants?: boolean;
  language?: Language;
}

async function run(names: string[], { json, mutants, language }: Options): Promise<void> {
  // A name that is not there is a misuse, and is refused before any work is done.
  names.forEach(assignmentFolder);
  const assignments = [];
  const chosen = names.length > 0 ? names : listAssignments();
  for await (const result of mutants ? tryMutants(chosen) : trySolutions(chosen, language)) {
    assignments.push(result);
    if (!json) console.log(linesOf(result).map(printable).join("\n"));
  }
  if (json) printJson({ assignments });
  process.exitCode = assignments.every(({ ok }) => ok) ? EXIT.holds : EXIT.failed;
}

async function* trySolutions(names: string[], language?: Language): AsyncGenerator<Validation> {
  const { validate } = await import("../grader/library.ts");
  for (const name of names) yield await validate(name, { language });
}

function linesOf(result: Validation | MutantValidation): string[] {
  const lines = [...result.message.split("\n"), ...result.warnings.map((warning) => `warning: ${warning}`)];
  return [
    `${result.ok ? "ok    " : "FAILED"} ${result.name}`,
    ...lines.map((line) => `       ${line}`),
    ...("mutants" in result ? escapeLines(result.mutants) : []),
  ];
}
