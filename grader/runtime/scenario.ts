import { formatCall, type Call, type Value } from "./value.ts";

export interface Scenario {
  /** The constructor's arguments. */
  args: Value[];
  threads: Call[][];
  /** Each thread repeats its calls, and may stop for good between rounds. */
  forever: boolean;
}

export function formatThreads({ threads }: Scenario): string {
  return threads
    .map((calls) => calls.map(formatCall).join(" "))
    .join(" | ")
    .trim();
}

export function repeated(calls: Call[], times: number): Call[] {
  return Array.from({ length: times }, () => calls).flat();
}
