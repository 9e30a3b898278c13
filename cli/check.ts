import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { checkSettingsSchema, loadProblem } from "../grader/formats.ts";
import { addCostOptions, withCost, type CostFlags } from "./cost-flags.ts";
import { checkAndReport, settingsFrom } from "./one-check.ts";
import { wholeNumber } from "./options.ts";
import { SOLUTION_HELP } from "./solution.ts";

interface Flags extends CostFlags {
  problem: string;
  property: string;
  threads?: number;
  scenario?: string[];
  random?: number;
  operations: number;
  reach?: boolean;
  cores?: number;
  json?: boolean;
}

export function registerCheck(program: Command): void {
  const command = program
    .command("check")
    .description("check one property of a solution")
    .argument("<paths...>", SOLUTION_HELP)
    .requiredOption("--problem <name>", "a problem of the catalog, such as lock, or a folder")
    .requiredOption("--property <name>", "such as safety or deadlock-freedom")
    .option("--threads <n>", "threads, for scenarios that take a count (default: the problem's)", wholeNumber)
    .option("--memory <model>", "sc, tso or c11 (default: sc)")
    .option("--withhold <orderings...>", "under c11: fail on a use of one of these, such as seq_cst")
    .option("--strategy <name>", "exhaustive, random, pct or threads (default: exhaustive, then pct)")
    .option("--seed <n>", "seed for random choices (default: 1)", wholeNumber)
    .option("--budget <n>", "states, schedules or rounds for each scenario", wholeNumber)
    .option("--depth <n>", "for pct: how many orderings a bug may need (default: 3)", wholeNumber)
    .option(
      "--scenario <calls>",
      'such as "lock() unlock() | lock() unlock()"; may be repeated',
      (calls, all: string[] = []) => [...all, calls],
    )
    .option("--args <values>", "the constructor's arguments, such as 2")
    .option("--forever", "repeat each thread's calls for ever")
    .option("--random <count>", "check this many random scenarios, in place of the problem's", wholeNumber)
    .option("--operations <n>", "operations per thread in a random scenario", wholeNumber, 4)
    .option("--methods <names>", "apply a liveness property to these methods only, with commas between", (names) =>
      names.split(/\s*,\s*/),
    )
    .option("--bypass <k>", "for fcfs: how many later calls may enter before one that waits (default: 0)", wholeNumber)
    .option("--fairness <kind>", "weak or strong, for deadlock-freedom and starvation-freedom (default: weak)")
    .option(
      "--may-wait",
      "for lock-freedom and obstruction-freedom: a call may wait while the problem gives it reason to",
    )
    .option("--running <n>", "with --may-wait: ask for progress only while this many threads run", wholeNumber)
    .option(
      "--reach",
      "also make up runs with many calls, threads, values and lost races, from the problem's operations",
    )
    .option("--proof", "fail unless the property is proved")
    .option("--cores <n>", "cores for a long random or pct search; the report is the same (default: all)", wholeNumber)
    .option("--json", "print one JSON value");
  addCostOptions(command, "remote-accesses, steps, allocation or interference")
    .option(
      "--calls <operation>",
      'for cost: what to measure, such as "push(v)"; may be repeated',
      (calls, all: string[] = []) => [...all, calls],
    )
    .option("--fill <operation>", "for cost: what adds one item (default: the problem's first operation)")
    .action(run);
}

async function run(
  paths: string[],
  { problem: problemName, scenario, random, operations, reach, cores = availableParallelism(), json, ...flags }: Flags,
): Promise<void> {
  const { check } = await import("../grader/library.ts");
  const problem = loadProblem(problemName);
  const settings = settingsFrom(checkSettingsSchema, {
    ...withCost(flags),
    reach: reach && { threads: flags.threads },
    scenarios: scenario?.map((calls) => ({ calls })) ?? (random === undefined ? undefined : []),
    random: random === undefined ? undefined : { count: random, threads: flags.threads ?? problem.threads, operations },
  });
  await checkAndReport(paths, json, (source, onProgress) =>
    check(source, problem, settings, { cores: Math.min(cores, availableParallelism()), onProgress }),
  );
}
