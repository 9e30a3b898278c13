import type { Command } from "commander";
import { checkSettingsSchema } from "../grader/formats.ts";
import { addCostOptions, withCost, type CostFlags } from "./cost-flags.ts";
import { checkAndReport, settingsFrom } from "./one-check.ts";
import { wholeNumber } from "./options.ts";

export function registerRun(program: Command): void {
  const command = program
    .command("run")
    .description("check a program that starts its own threads")
    .argument("<paths...>", "the program: .java or .ts files, a folder or a zip")
    .option(
      "--property <name>",
      "safety, deadlock-freedom, race-freedom, no-busy-waiting or cost (default: assertions, exceptions, deadlock and livelock)",
    )
    .option("--memory <model>", "sc, tso or c11 (default: sc)")
    .option("--withhold <orderings...>", "under c11: fail on a use of one of these, such as seq_cst")
    .option("--strategy <name>", "exhaustive, random, pct or threads (default: exhaustive, then sampling)")
    .option("--seed <n>", "seed for random choices (default: 1)", wholeNumber)
    .option("--budget <n>", "states, schedules or rounds", wholeNumber)
    .option("--depth <n>", "for pct: how many orderings a bug may need (default: 3)", wholeNumber)
    .option("--args <values>", "the arguments of main, such as 2, 3")
    .option("--fairness <kind>", "weak or strong (default: strong, or weak with --property deadlock-freedom)")
    .option("--proof", "fail unless the property is proved")
    .option("--json", "print one JSON value");
  addCostOptions(command, "work or span (default: report both, with no bound)").action(run);
}

async function run(
  paths: string[],
  { json, ...flags }: CostFlags & { property?: string; json?: boolean },
): Promise<void> {
  const { runProgram } = await import("../grader/library.ts");
  const settings = settingsFrom(checkSettingsSchema.partial(), withCost(flags));
  await checkAndReport(paths, json, (source, onProgress) => runProgram(source, settings, { onProgress }));
}
