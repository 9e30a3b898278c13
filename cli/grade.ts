import { basename } from "node:path";
import { Option, type Command } from "commander";
import { loadAssignment, readTextFile, sourceOf, UsageError } from "../grader/formats.ts";
import { exitStatusOf } from "./exit.ts";
import { notGraded, toGradescope, writeResults } from "./gradescope.ts";
import { printJson } from "./options.ts";
import { ProgressLine } from "./terminal/progress.ts";
import { renderDiagnostics, renderTest } from "./terminal/results.ts";

interface Flags {
  assignment: string;
  json?: boolean;
  format?: "gradescope";
  output?: string;
}

export function registerGrade(program: Command): void {
  program
    .command("grade")
    .description("run an assignment's tests on a solution, and score it")
    .argument("<file>", "the solution")
    .requiredOption("--assignment <name>", "an assignment of the catalog, such as spin-lock, or a folder")
    .option("--json", "print one JSON value")
    .addOption(new Option("--format <name>", "also write the results in this format").choices(["gradescope"]))
    .option("--output <file>", "where --format writes (default: results.json)")
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  if (flags.output !== undefined && !flags.format) throw new UsageError("--output needs --format gradescope.");
  const output = flags.output ?? "results.json";
  // First, as a process that is killed for its memory or its time can write nothing.
  if (flags.format) writeResults(output, notGraded(file));
  const { grade, plannableSuite, keepCodeCache } = await import("../grader/library.ts");
  const assignment = loadAssignment(flags.assignment, plannableSuite);
  const source = sourceOf([{ name: basename(file), text: readTextFile(file) }]);
  const progress = new ProgressLine();
  // Gradescope can be set to show standard output to students, so with a format the tests are not listed there.
  const listsTests = !flags.json && !flags.format;
  const started = performance.now();
  const report = await grade(source, assignment, {
    onProgress: (update) => progress.show(update),
    onTest(result) {
      progress.clear();
      if (listsTests) console.log(renderTest(result));
    },
  }).finally(() => progress.clear());

  if (flags.format) writeResults(output, toGradescope(report, (performance.now() - started) / 1000));
  if (flags.json) printJson(report.tests.some(({ trace }) => trace?.replay) ? { ...report, source } : report);
  else if (flags.format) console.log(`Wrote ${output}.`);
  else
    console.log(`${renderDiagnostics(report.diagnostics, file, source)}\nScore: ${report.score} / ${report.maxScore}`);
  process.exitCode = exitStatusOf(report.tests);
  keepCodeCache();
}
