import { threadsCanDecide } from "../strategies/threads.ts";
import type { Coverage } from "../strategies/types.ts";
import { count, joinWords } from "../support/phrases.ts";
import type { Plan } from "./plan.ts";

/** Says what a check that found nothing has covered. */
export function describeCoverage(
  { scenarios, property, settings }: Plan,
  coverage: Coverage,
  complete: boolean,
): string {
  const counts = scenarios.map(({ threads }) => threads.filter((calls) => calls.length > 0).length);
  const most = Math.max(...counts);
  const scope = `${counts.every((threads) => threads === most) ? "" : "up to "}${count(most, "thread")} in ${count(scenarios.length, "scenario")}`;
  if (complete) return `Holds in every interleaving of ${scope} (${count(coverage.states, "state")}).`;

  const { states, schedules, rounds, overlapped } = coverage;
  const tried = [
    ...(rounds > 0
      ? [`${count(rounds, "round")} on real threads (calls overlapped in ${overlapped.toLocaleString("en")})`]
      : []),
    ...(states > 0 ? [count(states, "state")] : []),
    ...(schedules > 0 ? [count(schedules, "schedule")] : []),
  ];
  const memory = settings.memory ?? "sc";
  const aside =
    rounds > 0 && !threadsCanDecide({ property, memory })
      ? ` Real threads cannot decide ${property.name}${memory === "tso" ? " under TSO" : ""}, so PCT was used too.`
      : "";
  return `No failure found in ${joinWords(tried) || "the runs that could be followed"}, with ${scope}.${aside}`;
}
