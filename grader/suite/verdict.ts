import { MEMORY_MODELS } from "../machine/memory-models/index.ts";
import type { Coverage, Gap } from "../search/finding.ts";
import { threadsCanDecide } from "../strategies/threads.ts";
import { count, joinWords } from "../support/phrases.ts";
import type { Plan } from "./plan.ts";

/** The verdict of a check that found no failure. It is a proof only if its searches left nothing out. */
export function verdictOf(
  plan: Plan,
  coverage: Coverage,
  gaps: readonly Gap[],
): { verdict: "proved" | "passed"; message: string } {
  const scope = describeScope(plan);
  return gaps.length === 0
    ? { verdict: "proved", message: `Holds in every interleaving of ${scope} (${count(coverage.states, "state")}).` }
    : {
        verdict: "passed",
        message: `No failure found in ${describeCoverage(coverage)}, with ${scope}.${asideOnThreads(plan, coverage)}`,
      };
}

function describeScope({ scenarios }: Plan): string {
  const counts = scenarios.map(({ threads }) => threads.filter((calls) => calls.length > 0).length);
  const most = Math.max(...counts);
  return `${counts.every((threads) => threads === most) ? "" : "up to "}${count(most, "thread")} in ${count(scenarios.length, "scenario")}`;
}

function describeCoverage({ states, schedules, rounds, overlapped }: Coverage): string {
  const tried = [
    ...(rounds > 0
      ? [`${count(rounds, "round")} on real threads (calls overlapped in ${overlapped.toLocaleString("en")})`]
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
