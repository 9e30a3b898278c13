import type { Turn } from "../runtime/scenario.ts";
import type { Counterexample } from "../search/finding.ts";
import type { Start } from "../search/steered-run.ts";
import type { Trial } from "./trial.ts";

/** Of a longer turn, this many steps from each end are tried as the place to pause. */
const STEPS_FROM_EACH_END = 8;

interface Subject {
  turn: Turn;
  /** How many it takes when it is left alone. */
  steps: number;
  /** How many values the object may hold. */
  held: number;
}

/** Races one turn against each operation of another thread: either is paused at each of its steps, while the other runs. */
export function sweep(
  trial: Trial,
  start: Start,
  { turn, steps, held }: Subject,
  hasWorkLeft: () => boolean,
): Counterexample | undefined {
  const { run, workload } = trial;
  const other = workload.threads.find((thread) => thread !== turn.thread);
  if (other === undefined) return undefined;
  const race = (paused: Turn, pauseAfter: number, quick: Turn): Counterexample | undefined =>
    trial.attempt(start, () => {
      for (const { thread, calls } of [paused, quick]) run.give(thread, calls);
      for (let left = pauseAfter; left > 0 && run.canMove(paused.thread); left--) run.advance(paused.thread);
      while (run.burst(quick.thread) === "returned");
      trial.inspect(held);
    });
  for (let distance = 1; distance <= STEPS_FROM_EACH_END; distance++) {
    for (const operation of workload.reach.operationsOf(other)) {
      if (!hasWorkLeft()) return undefined;
      const rival = { thread: other, calls: workload.draw(operation, other) };
      const failure =
        race(rival, distance, turn) ??
        (distance < steps ? race(turn, steps - distance, rival) : undefined) ??
        (distance < steps - STEPS_FROM_EACH_END ? race(turn, distance, rival) : undefined) ??
        (steps > 2 * STEPS_FROM_EACH_END ? race(turn, workload.prng.below(steps), rival) : undefined);
      if (failure) return failure;
    }
  }
  return undefined;
}
