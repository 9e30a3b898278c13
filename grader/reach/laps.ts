import type { Counterexample } from "../search/finding.ts";
import { MAX_OPENING, rehearse } from "./duel.ts";
import type { Operation } from "./reach.ts";
import type { Trial } from "./trial.ts";

const [MIN_LAP, MAX_LAP] = [8, 4096];
const MAX_PAUSE = 8;

/**
 * A call that checks a version number, to see that nothing has changed, is fooled when that number has gone once round.
 * So it is paused at each of its first steps, while each other thread makes as many operations as a constant hints at.
 */
export function tryLaps(trial: Trial): Counterexample | undefined {
  const { workload, cold } = trial;
  const { constants, reach, threads } = workload;
  const [victim, ...rivals] = threads.toSorted((a, b) => b - a);
  const isMask = (constant: number): boolean => (constant & (constant + 1)) === 0;
  const laps = new Set(constants.map((constant) => (isMask(constant) ? constant + 1 : constant)));
  const orders = rivals.length > 1 ? [rivals, rivals.toReversed()] : [rivals];
  workload.renew();
  const repeatable = reach.operations.filter((operation) =>
    rivals.every((thread) => {
      if (!reach.operationsOf(thread).includes(operation)) return false;
      return rehearse(cold.specification, [{ thread, calls: workload.draw(operation, thread) }]) === "repeats";
    }),
  );
  for (const lap of [...laps].filter((lap) => lap >= MIN_LAP && lap <= MAX_LAP))
    for (const [repeated, order] of repeatable.flatMap((operation) =>
      orders.map((order) => [operation, order] as const),
    ))
      for (const paused of reach.operationsOf(victim))
        for (let steps = 1, isPending = true; steps <= MAX_PAUSE && isPending && trial.hasWorkLeft; steps++) {
          const failure = trial.attempt(cold, () => {
            isPending = pause(trial, victim, paused, steps);
            for (const rival of isPending ? order : []) repeat(trial, rival, repeated, lap);
            trial.inspect(MAX_OPENING);
          });
          if (failure) return failure;
        }
  return undefined;
}

/** False if the operation is over by then. */
function pause({ run, workload }: Trial, thread: number, operation: Operation, steps: number): boolean {
  workload.renew();
  run.give(thread, workload.draw(operation, thread));
  for (let left = steps; left > 0 && run.canMove(thread); left--) run.advance(thread);
  return run.canMove(thread);
}

function repeat({ run, workload }: Trial, thread: number, operation: Operation, times: number): void {
  for (let left = times; left > 0 && !run.isOver && !run.canMove(thread); left--) {
    run.give(thread, workload.draw(operation, thread));
    while (run.burst(thread) === "returned");
  }
}
