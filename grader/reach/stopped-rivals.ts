import type { Counterexample } from "../search/finding.ts";
import type { Start } from "../search/suspects.ts";
import type { Operation } from "./reach.ts";
import type { Trial } from "./trial.ts";

const MAX_WRITES = 3;

/**
 * For a non-blocking property: one thread stops for good after each of its first writes, such as taking a lock. Another
 * must then get past it, to the last of the workload's keys.
 */
export function tryStoppedRivals(trial: Trial, start: Start, hasWorkLeft: () => boolean): Counterexample | undefined {
  const { run, workload } = trial;
  const { reach, keys } = workload;
  const [rival, passer] = workload.threads;
  if (passer === undefined || !run.isDemanded("isNonBlocking")) return undefined;
  const tryStop = (stopped: Operation, writes: number, passing: Operation): Counterexample | undefined =>
    trial.attempt(start, () => {
      run.give(rival, workload.draw(stopped, rival, { k: keys[keys.length >> 1] }));
      for (let left = writes; left > 0 && run.canMove(rival);) {
        const { outcome, changesMemory } = run.advance(rival);
        if (outcome !== "moved") break;
        if (changesMemory) left--;
      }
      if (!run.canMove(rival)) return run.drop();
      run.give(passer, workload.draw(passing, passer, { k: keys.at(-1) }));
      if (run.burst(passer) !== "returned" && run.mustGoOnAlone(1 << passer)) run.settle(1 << passer);
    });
  for (let writes = 1; writes <= MAX_WRITES; writes++)
    for (const stopped of reach.operationsOf(rival))
      for (const passing of reach.operationsOf(passer)) {
        const failure = hasWorkLeft() && tryStop(stopped, writes, passing);
        if (failure) return failure;
      }
  return undefined;
}
