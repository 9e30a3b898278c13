import type { Command } from "commander";
import { checkSettingsSchema, sourceOf, UsageError } from "../grader/formats.ts";
import { exitStatusOf } from "./exit.ts";
import { printJson, wholeNumber } from "./options.ts";
import { codeForReport, readSolution } from "./solution.ts";
import { ProgressLine } from "./terminal/progress.ts";
import { renderCheck } from "./terminal/results.ts";

export function registerRun(program: Command): void {
  program
    .command("run")
    .description("check a program that starts its own threads")
    .argument("<paths...>", "the program: .java or .ts files, a folder or a zip")
    .option(
      "--property <name>",
      "safety, deadlock-freedom, race-freedom or no-busy-waiting (default: assertions, exceptions, deadlock and livelock)",
    )
    .option("--memory <model>", "sc or tso (default: sc)")
    .option("--strategy <name>", "exhaustive, random, pct or threads (default: exhaustive, then sampling)")
    .option("--seed <n>", "seed for random choices (default: 1)", wholeNumber)
    .option("--budget <n>", "states, schedules or rounds", wholeNumber)
    .option("--depth <n>", "for pct: how many orderings a bug may need (default: 3)", wholeNumber)
    .option("--args <values>", "the arguments of main, such as 2, 3")
    .option("--fairness <kind>", "weak or strong (default: strong, or weak with --property deadlock-freedom)")
    .option("--proof", "fail unless the property is proved")
    .option("--json", "print one JSON value")
    .action(run);
}

async function run(paths: string[], { json, ...flags }: { json?: boolean }): Promise<void> {
  const { runProgram, keepCodeCache } = await import("../grader/library.ts");
  const settings = checkSettingsSchema.partial().safeParse(flags);
  if (!settings.success)
    throw new UsageError(
      settings.error.issues.map(({ path, message }) => `--${path.join(" ")}: ${message}.`).join("\n"),
    );

  const program = await readSolution(paths);
  const progress = new ProgressLine();
  const result = await runProgram(sourceOf(program.files), settings.data, {
    onProgress: (update) => progress.show(update),
  }).finally(() => progress.clear());
  if (json) printJson(result.trace?.replay ? { ...result, ...codeForReport(program) } : result);
  else console.log(renderCheck(result, program));
  process.exitCode = exitStatusOf([result]);
  keepCodeCache();
}
