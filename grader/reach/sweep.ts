import type { Turn } from "../runtime/scenario.ts";
import type { Counterexample } from "../search/finding.ts";
import type { Start } from "../search/suspects.ts";
import type { Trial } from "./trial.ts";

/** Of a longer turn, this many steps from each end are tried as the place to pause. */
const STEPS_FROM_EACH_END = 8;

interface Subject {
  turn: Turn;
  /** How many it takes when it is left alone. */
  steps: number;
  /** After how many of them it comes to code that has not run before. */
  newGround: number[];
  /** How many values the object may hold. */
  held: number;
}

/** Races one turn against each operation of another thread: either is paused at each of its steps, while the other runs. */
export function sweep(
  trial: Trial,
  start: Start,
  { turn, steps, newGround, held }: Subject,
  hasWorkLeft: () => boolean,
): Counterexample | undefined {
  const { run, workload } = trial;
  const other = workload.threads.find((thread) => thread !== turn.thread);
  if (other === undefined) return undefined;
  const race = (paused: Turn, pauseAfter: number, quick: Turn): Counterexample | undefined =>
    trial.attempt(start, () => {
      for (const { thread, calls } of [paused, quick]) run.give(thread, calls);
      for (let left = pauseAfter; left > 0 && run.canMove(paused.thread); left--) run.advance(paused.thread);
      run.runAlone(quick.thread);
      if (run.canMove(quick.thread) && run.mustGoOnAlone(1 << quick.thread)) run.settle(1 << quick.thread);
      trial.inspect(held);
    });
  // Each step of the rival is tried beside one of the turn's: those in new code first, and then from both ends inwards.
  const fromTheEnds = Array.from({ length: STEPS_FROM_EACH_END }, (_, index) => [steps - 1 - index, index + 1]).flat();
  const pauses = [...new Set([...newGround, ...fromTheEnds])].filter((pause) => pause > 0 && pause < steps);
  for (let index = 0; index < Math.max(pauses.length, STEPS_FROM_EACH_END); index++) {
    for (const operation of workload.reach.operationsOf(other)) {
      if (!hasWorkLeft()) return undefined;
      const rival = { thread: other, calls: workload.draw(operation, other) };
      const failure =
        (index < pauses.length ? race(turn, pauses[index], rival) : undefined) ??
        (index < STEPS_FROM_EACH_END ? race(rival, index + 1, turn) : undefined);
      if (failure) return failure;
    }
  }
  return undefined;
}
