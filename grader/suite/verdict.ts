import { MAX_WRITES } from "../machine/c11/execution.ts";
import { MEMORY_MODELS } from "../machine/memory-models/index.ts";
import { MAX_THREADS } from "../program/limits.ts";
import type { Scenario } from "../runtime/scenario.ts";
import type { Coverage, Gap, Merge } from "../search/finding.ts";
import { threadsCanDecide } from "../strategies/threads.ts";
import { count, joinWords } from "../support/phrases.ts";
import type { Plan } from "./plan.ts";
import type { Verdict } from "./report.ts";

/** Each completes "Left out: …". */
const LEFT_OUT: Record<Gap, string> = {
  budget: "the states beyond the budget",
  sampled: "the schedules that were not tried",
  "random-values": "some of the values that a random draw can give",
  "clock-readings": "some of the times that the clock can show",
  "buffered-writes": "runs in which many writes stay buffered, or stay so while an object's keys are listed",
  "old-writes": `runs in which an atomic gives a value that is ${MAX_WRITES} or more writes old`,
  "stale-loops": "endless runs in which a thread keeps reading old values",
  "full-heap": "the rest of a run that used too much memory",
  "long-back-off": "runs in which a delay grew too long to follow",
  "long-steps": "some runs with long delays or computations, which cost too much to follow",
  "many-wake-ups": "runs with hundreds of spurious wake-ups",
  "many-threads": `a search of every state, which can follow at most ${MAX_THREADS} threads`,
  "shared-workers": `more than ${MAX_THREADS} real threads at once, as each further one waited for another to end`,
  "few-workers": `real threads for runs that need more than ${MAX_THREADS} at once, which only controlled schedules had`,
  "long-rounds": "real threads for runs too long or too large for them, which only controlled schedules had",
  "long-time-outs": "runs in which a long time-out ends while other threads can still move",
  "long-runs": "the rest of each run that went on for too long",
  "no-whole-run": "the end of every run",
  "unsafe-run": "the rest of each run that had already broken safety",
  "complex-history": "the rest of each run in which too many calls overlapped to be judged",
};

/** Each completes "States count as one if they differ only by …". */
const MERGED: Record<Merge, string> = {
  "renamed-threads": "the names of like threads",
  "shifted-counters": "a shift of counters, which are taken to stay below 2^53",
};

/**
 * The verdict of a check that found no failure. It is a proof only if its searches left nothing out.
 * `mostCalls` is the length of the longest run that was made up.
 */
export function verdictOf(
  plan: Plan,
  coverage: Coverage,
  gaps: readonly Gap[],
  mostCalls: number,
  merges: readonly Merge[],
): { verdict: Verdict; message: string } {
  const scope = describeScope(plan, mostCalls);
  if (gaps.length === 0)
    return {
      verdict: "proved",
      message: `Holds in every interleaving of ${scope} (${count(coverage.states, "state")}).${asideOnMerges(merges)}`,
    };
  const leftOut = (Object.keys(LEFT_OUT) as Gap[]).filter((gap) => gaps.includes(gap)).map((gap) => LEFT_OUT[gap]);
  const message = `No failure found in ${describeCoverage(plan, coverage)}, with ${scope}.${asideOnThreads(plan, coverage)} Left out: ${leftOut.join("; ")}.`;
  // A driver's last assertions would then never have been made.
  if (plan.settings.driver && gaps.includes("no-whole-run"))
    return { verdict: "failed", message: `The code takes too much time or memory for any run to end. ${message}` };
  return plan.settings.proof
    ? { verdict: "failed", message: `This test needs a proof, and the search could not give one. ${message}` }
    : { verdict: "passed", message };
}

function asideOnMerges(merges: readonly Merge[]): string {
  const made = (Object.keys(MERGED) as Merge[]).filter((merge) => merges.includes(merge)).map((merge) => MERGED[merge]);
  return made.length > 0 ? ` States count as one if they differ only by ${made.join(" or by ")}.` : "";
}

function describeScope({ scenarios, reach, settings }: Plan, mostCalls: number): string {
  if (settings.driver) return scenarios.length > 1 ? `the driver on ${count(scenarios.length, "input")}` : "the driver";
  if (scenarios[0]?.program) return "the program";
  if (!reach) return describeScenarios(scenarios);
  const madeUp = `up to ${count(reach.threadCounts.at(-1)!, "thread")} and ${count(mostCalls, "call")} in runs that the grader made up`;
  return scenarios.length > 0 ? `${describeScenarios(scenarios)}, and ${madeUp}` : madeUp;
}

function describeScenarios(scenarios: Scenario[]): string {
  const counts = scenarios.map(({ threads }) => threads.filter((calls) => calls.length > 0).length);
  const most = Math.max(...counts);
  return `${counts.every((threads) => threads === most) ? "" : "up to "}${count(most, "thread")} in ${count(scenarios.length, "scenario")}`;
}

function describeCoverage({ scenarios }: Plan, { states, schedules, rounds, overlapped }: Coverage): string {
  const overlapping = scenarios[0]?.program ? "threads" : "calls";
  const tried = [
    ...(rounds > 0
      ? [`${count(rounds, "round")} on real threads (${overlapping} overlapped in ${overlapped.toLocaleString("en")})`]
      : []),
    ...(states > 0 ? [count(states, "state")] : []),
    ...(schedules > 0 ? [count(schedules, "schedule")] : []),
  ];
  return joinWords(tried) || "the runs that could be followed";
}

function asideOnThreads({ property, settings: { memory = "sc" } }: Plan, { rounds }: Coverage): string {
  if (rounds === 0 || threadsCanDecide({ property, memory })) return "";
  const { appliesToRealThreads, label } = MEMORY_MODELS[memory];
  return ` Real threads cannot decide ${property.name}${appliesToRealThreads ? "" : ` under ${label}`}, so PCT was used too.`;
}
