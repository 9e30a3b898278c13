import type { Command } from "commander";
import { assignmentFolder, listAssignments } from "../grader/formats.ts";
import { EXIT } from "./exit.ts";
import { printJson } from "./options.ts";
import { printable } from "./terminal/text.ts";

export function registerValidate(program: Command): void {
  program
    .command("validate")
    .description("show that assignments' suites tell right solutions from wrong ones")
    .argument("[assignments...]", "names in the catalog, or folders (default: the whole catalog)")
    .option("--json", "print one JSON value")
    .action(run);
}

async function run(names: string[], { json }: { json?: boolean }): Promise<void> {
  const { validate } = await import("../grader/library.ts");
  // A name that is not there is a misuse, and is refused before any work is done.
  names.forEach(assignmentFolder);
  const assignments = [];
  for (const name of names.length > 0 ? names : listAssignments()) {
    const result = await validate(name);
    assignments.push(result);
    if (json) continue;
    const lines = [...result.message.split("\n"), ...result.warnings.map((warning) => `warning: ${warning}`)];
    console.log(
      [`${result.ok ? "ok    " : "FAILED"} ${result.name}`, ...lines.map((line) => `       ${line}`)]
        .map(printable)
        .join("\n"),
    );
  }
  if (json) printJson({ assignments });
  process.exitCode = assignments.every(({ ok }) => ok) ? EXIT.holds : EXIT.failed;
}
