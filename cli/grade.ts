import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { Option, type Command } from "commander";
import { loadAssignment, readTextFile, UsageError } from "../grader/formats.ts";
import { exitStatusOf } from "./exit.ts";
import { toGradescope } from "./gradescope.ts";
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
  const { grade, plannableSuite, keepCodeCache } = await import("../grader/library.ts");
  const assignment = loadAssignment(flags.assignment, plannableSuite);
  const source = readTextFile(file);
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

  const output = flags.output ?? "results.json";
  if (flags.format) writeJson(output, toGradescope(report, (performance.now() - started) / 1000));
  if (flags.json) printJson(report.tests.some(({ trace }) => trace?.replay) ? { ...report, source } : report);
  else if (flags.format) console.log(`Wrote ${output}.`);
  else
    console.log(`${renderDiagnostics(report.diagnostics, file, source)}\nScore: ${report.score} / ${report.maxScore}`);
  process.exitCode = exitStatusOf(report.tests);
  keepCodeCache();
}

function writeJson(path: string, value: unknown): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${(error as Error).message}.`);
  }
}
