import { Option, type Command } from "commander";
import {
  BadFiles,
  findDriver,
  languageOfFile,
  languagesOf,
  MissingJdk,
  sourceOf,
  UsageError,
  withoutHiddenDriver,
} from "../grader/formats.ts";
import { exitStatusOf } from "./exit.ts";
import { NO_JDK, notGraded, toGradescope, withoutTests, writeResults } from "./gradescope.ts";
import { printJson } from "./options.ts";
import { codeForReport, readSolution, SOLUTION_HELP } from "./solution.ts";
import { ProgressLine } from "./terminal/progress.ts";
import { renderScore, renderTest } from "./terminal/results.ts";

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
    .argument("<paths...>", SOLUTION_HELP)
    .requiredOption("--assignment <name>", "an assignment of the catalog, such as spin-lock, or a folder")
    .option("--json", "print one JSON value")
    .addOption(new Option("--format <name>", "also write the results in this format").choices(["gradescope"]))
    .option("--output <file>", "where --format writes (default: results.json)")
    .action(run);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  if (flags.output !== undefined && !flags.format) throw new UsageError("--output needs --format gradescope.");
  const output = flags.output ?? "results.json";
  // First, as a process that is killed for its memory or its time can write nothing.
  if (flags.format) writeResults(output, notGraded(paths));
  try {
    await gradeAndReport(paths, flags, output);
  } catch (error) {
    if (flags.format && error instanceof BadFiles)
      writeResults(output, withoutTests(`Nothing was graded. ${error.message}`));
    if (flags.format && error instanceof MissingJdk) writeResults(output, NO_JDK);
    throw error;
  }
}

async function gradeAndReport(paths: string[], flags: Flags, output: string): Promise<void> {
  const { grade, loadPlannable } = await import("../grader/library.ts");
  const assignment = loadPlannable(flags.assignment);
  const { suite } = assignment;
  const solution = await readSolution(paths, { languages: languagesOf(suite), given: suite.files });
  const progress = new ProgressLine();
  // Gradescope can be set to show standard output to students, so with a format the tests are not listed there.
  const listsTests = !flags.json && !flags.format;
  const started = performance.now();
  const report = await grade(sourceOf(solution.files), assignment, {
    onProgress: (update) => progress.show(update),
    onTest(result) {
      progress.clear();
      if (listsTests) console.log(renderTest(result));
    },
  }).finally(() => progress.clear());

  const language = languageOfFile(solution.files[0].name);
  if (flags.format) {
    const tests = report.tests.map((test) => withoutHiddenDriver(test, suite, language));
    writeResults(output, toGradescope({ ...report, tests }, solution.leftOut, (performance.now() - started) / 1000));
  }
  const records = report.tests.flatMap(({ trace }) => trace?.replay ?? []);
  const drivers = records.flatMap(
    ({ program }) => (program?.driver && findDriver(program.driver, language, suite.drivers)) || [],
  );
  if (flags.json)
    printJson(records.length > 0 ? { ...report, ...codeForReport(solution, [...new Set(drivers)]) } : report);
  else if (flags.format) console.log(`Wrote ${output}.`);
  else console.log(renderScore(report, solution));
  process.exitCode = exitStatusOf(report.tests);
}
