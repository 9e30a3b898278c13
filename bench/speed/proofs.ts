import { join } from "node:path";
import type { CheckResult } from "../../grader/formats.ts";
import { corpusFolder } from "../corpus-labels.ts";
import { interleave } from "./commands.ts";
import { seconds, whole, type Row } from "./row.ts";

const each = (threads: number, calls: (value: number) => string): string[] => [
  "--scenario",
  Array.from({ length: threads }, (_, thread) => calls(thread + 1)).join(" | "),
];

const PROOFS: [file: string, problem: string, property: string, what: string, flags: string[]][] = [
  ["lock-test-and-set.ts", "lock", "safety", "12 threads", ["--threads", "12"]],
  ["lock-mcs.ts", "lock", "safety", "6 threads", ["--threads", "6"]],
  ["stack-treiber.ts", "stack", "safety", "4 threads", each(4, (value) => `push(${value}) pop()`)],
  ["queue-michael-scott.ts", "queue", "safety", "4 threads", each(4, (value) => `enqueue(${value}) dequeue()`)],
  [
    "lock-ticket.ts",
    "lock",
    "starvation-freedom",
    "3 threads for ever",
    [...each(3, () => "lock() unlock()"), "--forever"],
  ],
];

/** What only the reductions bring within the default budget. */
export async function* proofRows(): AsyncGenerator<Row> {
  for (const [file, problem, property, what, flags] of PROOFS) {
    const { output } = await interleave(
      "check",
      join(corpusFolder, file),
      "--problem",
      problem,
      "--property",
      property,
      ...flags,
    );
    const result: CheckResult = JSON.parse(output);
    yield {
      work: `${file}, ${what}, ${property}, one run`,
      figure: `${result.verdict} in ${whole(result.states)} states and ${seconds(result.seconds)}`,
      target: "proved at the default budget",
      meets: result.verdict === "proved",
    };
  }
}
