import type { Command } from "commander";
import { z } from "zod";
import {
  filesOf,
  findDriver,
  languageOfFile,
  loadProblem,
  NO_PROBLEM,
  readTextFile,
  Rejection,
  sourceOf,
  UsageError,
  type SourceFile,
} from "../grader/formats.ts";
import { EXIT } from "./exit.ts";
import { printJson } from "./options.ts";
import { codeForReport, readSolution, type Solution } from "./solution.ts";
import { renderCheck } from "./terminal/results.ts";

interface Flags {
  test?: string;
  problem?: string;
  json?: boolean;
}

interface Failed {
  name?: string;
  trace?: { replay?: unknown } | null;
}

type Report = Failed & { tests?: Failed[] };

const filesSchema = z.array(z.object({ name: z.string(), text: z.string() }));
const codeSchema = z.object({
  source: z.string().nullish(),
  files: filesSchema.nonempty().optional(),
  givenFiles: filesSchema.default([]),
  drivers: filesSchema.default([]),
  hiddenDrivers: filesSchema.default([]),
});

export function registerReplay(program: Command): void {
  program
    .command("replay")
    .description("run the schedule of a reported failure again")
    .argument("<report>", "the JSON output of check or grade, or a submission's result from the API")
    .argument("[paths...]", "the solution, if the report does not hold it")
    .option("--test <name>", "in a grade report, the test to replay (default: the first that failed)")
    .option("--problem <folder>", "the problem, if it is not in the catalog")
    .option("--json", "print one JSON value")
    .action(run);
}

async function run(reportFile: string, paths: string[], flags: Flags): Promise<void> {
  const { replayFailure, replayRecordSchema } = await import("../grader/library.ts");
  const report = parseReport(readTextFile(reportFile), reportFile);
  const candidates = (Array.isArray(report.tests) ? report.tests : [report]).filter(
    (entry) => flags.test === undefined || entry?.name === flags.test,
  );
  const found = candidates.find((entry) => entry?.trace?.replay)?.trace?.replay;
  if (!found)
    throw new UsageError(
      `${reportFile} holds no failure with a schedule${flags.test === undefined ? "" : ` for a test named "${flags.test}"`}.`,
    );
  const record = replayRecordSchema.safeParse(found);
  if (!record.success)
    throw new UsageError(
      `The schedule in ${reportFile} cannot be read: ${record.error.issues[0].path.join(".")}: ${record.error.issues[0].message}.`,
    );
  const solution = await solutionOf(report, reportFile, paths);
  const drivers = driversFor(record.data.program?.driver, report, solution);

  try {
    const problem = record.data.program ? NO_PROBLEM : loadProblem(flags.problem ?? record.data.problem);
    const result = replayFailure(sourceOf(solution.files), problem, record.data, { files: solution.given, drivers });
    if (flags.json) printJson({ ...result, ...codeForReport(solution, drivers) });
    else console.log(renderCheck(result, solution));
    process.exitCode = EXIT.failed;
  } catch (error) {
    throw error instanceof Rejection
      ? new UsageError(`This is not the source that the report is about: it does not compile.\n${error.message}`)
      : error;
  }
}

async function solutionOf(report: Report, reportFile: string, paths: string[]): Promise<Solution> {
  const { source, files, givenFiles: given = [] } = codeSchema.safeParse(report).data ?? {};
  const held = files ?? (typeof source === "string" ? filesOf(source) : null);
  const languages = held ? [languageOfFile(held[0].name)] : undefined;
  if (paths.length > 0) return readSolution(paths, { languages, given });
  if (!held) throw new UsageError(`${reportFile} does not hold the source. Give the solution's file after it.`);
  return { files: held, given, paths: new Map(), leftOut: [] };
}

/** The one that ran, if any did. */
function driversFor(name: string | undefined, report: Report, { files }: Solution): SourceFile[] {
  if (name === undefined) return [];
  const { drivers = [], hiddenDrivers = [] } = codeSchema.safeParse(report).data ?? {};
  const driver = findDriver(name, languageOfFile(files[0].name), [...drivers, ...hiddenDrivers]);
  if (driver) return [driver];
  throw new UsageError("The report does not hold this test's driver, so the failure cannot be replayed.");
}

function parseReport(text: string, name: string): Report {
  try {
    return (JSON.parse(text) as Report | null) ?? {};
  } catch {
    throw new UsageError(`${name} is not JSON. Save a report with interleave check … --json > report.json.`);
  }
}
