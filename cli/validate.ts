import type { Command } from "commander";
import { assignmentFolder, listAssignments, progressOf } from "../grader/formats.ts";
import type { MutantValidation } from "../grader/library.ts";
import { EXIT } from "./exit.ts";
import { printJson } from "./options.ts";
import { escapeLines } from "./terminal/mutants.ts";
import { ProgressLine } from "./terminal/progress.ts";
import { printable } from "./terminal/text.ts";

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
  const { validate } = await import("../grader/library.ts");
  // A name that is not there is a misuse, and is refused before any work is done.
  names.forEach(assignmentFolder);
  const assignments = [];
  for (const name of names.length > 0 ? names : listAssignments()) {
    const tried = mutants ? await tryMutants(name) : undefined;
    const result = tried ?? (await validate(name));
    assignments.push(result);
    if (json) continue;
    const lines = [...result.message.split("\n"), ...result.warnings.map((warning) => `warning: ${warning}`)];
    console.log(
      [
        `${result.ok ? "ok    " : "FAILED"} ${result.name}`,
        ...lines.map((line) => `       ${line}`),
        ...(tried ? escapeLines(tried.mutants) : []),
      ]
        .map(printable)
        .join("\n"),
    );
  }
  if (json) printJson({ assignments });
  process.exitCode = assignments.every(({ ok }) => ok) ? EXIT.holds : EXIT.failed;
}

async function tryMutants(name: string): Promise<MutantValidation> {
  const { validateMutants } = await import("../grader/library.ts");
  const progress = new ProgressLine();
  return validateMutants(name, (findings) => {
    const { tried, total } = progressOf(findings);
    progress.say(`${printable(name)}: ${tried} of ${total} mutants tried, ${findings.escapes.length} escaped…`);
  }).finally(() => progress.clear());
}
