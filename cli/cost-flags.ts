import type { Command } from "commander";
import { costSchema, UsageError, type CostSettings } from "../grader/formats.ts";
import { wholeNumber } from "./options.ts";

export interface CostFlags {
  measure?: string;
  bound?: string;
  sizes?: number[];
  threadCounts?: number[];
  calls?: string[];
  fill?: string;
}

const FLAG_OF_FIELD: Record<string, string> = { threads: "thread-counts", operations: "calls" };

function wholeNumbers(text: string): number[] {
  return text.split(",").map((part) => wholeNumber(part.trim()));
}

/** `measures` names those that the command has. */
export function addCostOptions(command: Command, measures: string): Command {
  return command
    .option("--measure <name>", `for cost: ${measures}`)
    .option("--bound <expression>", 'for cost: the most that may be spent, such as "20 + 4 * log2(size)"')
    .option("--sizes <list>", "for cost: the sizes at which to measure, such as 10,100,1000", wholeNumbers)
    .option("--thread-counts <list>", "for cost: the numbers of threads with which to measure", wholeNumbers);
}

/** The other flags, with these gathered into a test's `cost`. */
export function withCost<Flags extends CostFlags & { property?: string }>(
  flags: Flags,
): Omit<Flags, keyof CostFlags> & { cost?: CostSettings } {
  const { measure, bound, sizes, threadCounts: threads, calls: operations, fill, ...others } = flags;
  const fields = { measure, bound, sizes, threads, operations, fill };
  if (Object.values(fields).every((value) => value === undefined)) return others;
  if (measure === undefined || bound === undefined) throw new UsageError("A cost needs both --measure and --bound.");
  const cost = costSchema.safeParse(fields);
  if (cost.success) return { ...others, cost: cost.data };
  const complaints = cost.error.issues.map(({ path: [field = "sizes"], message }) => {
    const name = String(field);
    return `--${FLAG_OF_FIELD[name] ?? name}: ${message.replace(/\.$/, "")}.`;
  });
  throw new UsageError(complaints.join("\n"));
}
