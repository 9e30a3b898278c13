import type { Counterexample } from "../search/finding.ts";
import type { Trial } from "./trial.ts";

/** Random races from the start. Each of the last ones uses an edge value and an edge key. */
export function tryShortRuns(trial: Trial, plain: number, withEdges: number): Counterexample | undefined {
  for (let index = 0; index < plain + withEdges && trial.hasWorkLeft; index++) {
    trial.workload.renew(index < plain ? undefined : index - plain);
    const failure = trial.race(trial.cold);
    if (failure) return failure;
  }
  return undefined;
}
