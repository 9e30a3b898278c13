import type { Command } from "commander";
import { loadProblem, readTextFile, Rejection, UsageError } from "../grader/formats.ts";
import { EXIT } from "./exit.ts";
import { printJson } from "./options.ts";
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

type Report = Failed & { source?: unknown; tests?: Failed[] };

export function registerReplay(program: Command): void {
  program
    .command("replay")
    .description("run the schedule of a reported failure again")
    .argument("<report>", "the JSON output of check or grade, or a submission's result from the API")
    .argument("[file]", "the solution, if the report does not hold it")
    .option("--test <name>", "in a grade report, the test to replay (default: the first that failed)")
    .option("--problem <folder>", "the problem, if it is not in the catalog")
    .option("--json", "print one JSON value")
    .action(run);
}

async function run(reportFile: string, file: string | undefined, flags: Flags): Promise<void> {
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
  const source = file === undefined ? report.source : readTextFile(file);
  if (typeof source !== "string")
    throw new UsageError(`${reportFile} does not hold the source. Give the solution's file after it.`);

  try {
    const result = replayFailure(source, loadProblem(flags.problem ?? record.data.problem), record.data);
    if (flags.json) printJson({ ...result, source });
    else console.log(renderCheck(result, file ?? reportFile, source));
    process.exitCode = EXIT.failed;
  } catch (error) {
    throw error instanceof Rejection
      ? new UsageError(`This is not the source that the report is about: it does not compile.\n${error.message}`)
      : error;
  }
}

function parseReport(text: string, name: string): Report {
  try {
    return (JSON.parse(text) as Report | null) ?? {};
  } catch {
    throw new UsageError(`${name} is not JSON. Save a report with interleave check … --json > report.json.`);
  }
}
