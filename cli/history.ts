import type { Command } from "commander";
import { loadProblem, readTextFile } from "../grader/formats.ts";
import { EXIT } from "./exit.ts";
import { printJson, wholeNumber } from "./options.ts";
import { printable } from "./terminal/text.ts";
import { renderLinearization } from "./terminal/trace.ts";

interface Flags {
  problem: string;
  args?: string;
  budget?: number;
  json?: boolean;
}

export function registerHistory(program: Command): void {
  program
    .command("history")
    .description("check recorded histories for linearizability")
    .argument("<files...>", "JSON Lines, one call or return a line")
    .requiredOption("--problem <name>", "a problem of the catalog, such as register, or a folder")
    .option("--args <values>", "the constructor's arguments (default: the problem's)")
    .option("--budget <n>", "configurations to try for each file before answering unknown", wholeNumber)
    .option("--json", "print one JSON value")
    .action(run);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const { checkRecordings, parseRecording } = await import("../grader/library.ts");
  const problem = loadProblem(flags.problem);
  const { seconds, verdicts } = checkRecordings(
    paths.map((path) => parseRecording(readTextFile(path), path, problem)),
    problem,
    flags,
  );
  const files = verdicts.map((verdict, index) => ({ file: paths[index], ...verdict }));
  if (flags.json) printJson({ seconds, files });
  else {
    for (const { file, message, linearization } of files) {
      console.log(printable(`${file}: ${message}`));
      if (linearization && files.length === 1) console.log(`\n${renderLinearization(linearization).join("\n")}`);
    }
  }
  process.exitCode = files.every(({ linearizable }) => linearizable === true) ? EXIT.holds : EXIT.failed;
}
