import type { Command } from "commander";
import { exitStatusOf } from "./exit.ts";
import { printJson } from "./options.ts";
import { ProgressLine } from "./terminal/progress.ts";
import { renderDiagnostics, renderTest } from "./terminal/results.ts";

interface Flags {
  assignment: string;
  json?: boolean;
}

export function registerGrade(program: Command): void {
  program
    .command("grade")
    .description("run an assignment's tests on a solution, and score it")
    .argument("<file>", "the solution")
    .requiredOption("--assignment <name>", "an assignment of the catalog, such as spin-lock, or a folder")
    .option("--json", "print one JSON value")
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const [{ grade, loadAssignment }, { readTextFile }] = await Promise.all([
    import("../grader/index.ts"),
    import("../grader/text-file.ts"),
  ]);
  const assignment = loadAssignment(flags.assignment);
  const source = readTextFile(file);
  const progress = new ProgressLine();
  const report = await grade(source, assignment, {
    onProgress: (update) => progress.show(update),
    onTest(result) {
      progress.clear();
      if (!flags.json) console.log(renderTest(result));
    },
  }).finally(() => progress.clear());

  if (flags.json) printJson(report.tests.some(({ trace }) => trace?.replay) ? { ...report, source } : report);
  else
    console.log(`${renderDiagnostics(report.diagnostics, file, source)}\nScore: ${report.score} / ${report.maxScore}`);
  process.exitCode = exitStatusOf(report.tests);
}
