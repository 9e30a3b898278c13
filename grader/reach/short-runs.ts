import type { Counterexample } from "../search/finding.ts";
import { finishCalls } from "../search/scatter.ts";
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

/** All threads but one make the same operation, and may all have to wait in it. The last makes another, once or often. */
export function tryCrowds(trial: Trial): Counterexample | undefined {
  const { run, workload } = trial;
  const { threads, reach, prng } = workload;
  const last = Math.min(...threads);
  const crowd = threads.filter((thread) => thread !== last);
  for (const times of new Set([1, Math.min(crowd.length, reach.rounds)])) {
    for (const shared of crowd.length > 0 ? reach.operationsOf(crowd[0]) : []) {
      for (const own of reach.operationsOf(last)) {
        workload.renew();
        const failure =
          trial.hasWorkLeft &&
          trial.attempt(trial.cold, () => {
            for (const thread of crowd.filter((thread) => reach.operationsOf(thread).includes(shared))) {
              run.give(thread, workload.draw(shared, thread));
              while (run.burst(thread) === "returned");
            }
            for (let left = times; left > 0; left--) run.give(last, workload.draw(own, last));
            while (run.burst(last) === "returned");
            finishCalls(run, prng);
          });
        if (failure) return failure;
      }
    }
  }
  return undefined;
}
