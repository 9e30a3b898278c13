// A call that checks a version number, to see that nothing has changed, is fooled when that number has gone once round.
// So it is paused at each of its first steps, while its rivals make as many operations as a constant hints at.
import type { Counterexample } from "../search/finding.ts";
import { MAX_OPENING, rehearse } from "./duel.ts";
import type { Operation } from "./reach.ts";
import type { Trial } from "./trial.ts";

const [MIN_LAP, MAX_SHORT_LAP, MAX_LAP] = [8, 256, 65_536];
const MAX_PAUSE = 8;
/** Long laps have work of their own, for this many operations in all. */
const MAX_LONG_OPERATIONS = MAX_LAP;
const WORK_PER_OPERATION = 4000;

/** The victim stops after some steps of an operation. Then the rivals, in this order, repeat another. */
interface Pause {
  victim: number;
  paused: Operation;
  steps: number;
  rivals: number[];
  repeated: Operation;
}

export function tryLaps(trial: Trial): Counterexample | undefined {
  const { workload, run } = trial;
  const { constants, reach } = workload;
  const isMask = (constant: number): boolean => (constant & (constant + 1)) === 0;
  const hinted = new Set(constants.map((constant) => (isMask(constant) ? constant + 1 : constant)));
  const laps = [...hinted].filter((lap) => lap >= MIN_LAP && lap <= Math.min(MAX_LAP, reach.rounds));
  const pauses = laps.length > 0 ? pausesIn(trial) : [];
  for (const lap of laps.filter((lap) => lap <= MAX_SHORT_LAP)) {
    for (const pause of pauses) {
      const failure = trial.hasWorkLeft && tryPause(trial, pause, lap, lap);
      if (failure) return failure;
    }
  }

  let operationsLeft = MAX_LONG_OPERATIONS;
  for (const paused of new Set(pauses.map(({ paused }) => paused).toReversed())) {
    for (const lap of laps.filter((lap) => lap > MAX_SHORT_LAP).toReversed()) {
      if (lap > operationsLeft) continue;
      run.maxWork = run.runner.work + WORK_PER_OPERATION * lap;
      const pause = pauses.findLast((pause) => pause.paused === paused && noticesOnlyLastRival(trial, pause));
      if (!pause) break;
      operationsLeft -= lap;
      const failure = tryPause(trial, pause, 1, lap);
      if (failure) return failure;
    }
  }
  return undefined;
}

/** By operation, and the earliest first. */
function pausesIn(trial: Trial): Pause[] {
  const { workload, cold } = trial;
  const { reach, threads } = workload;
  const [victim, ...others] = threads.toSorted((a, b) => b - a);
  const orders = others.length > 1 ? [others, others.toReversed()] : [others];
  workload.renew();
  const repeatable = reach.operations.filter((operation) =>
    others.every((thread) => {
      if (!reach.operationsOf(thread).includes(operation)) return false;
      return rehearse(cold.specification, [{ thread, calls: workload.draw(operation, thread) }]) === "repeats";
    }),
  );
  const pauses: Pause[] = [];
  for (const paused of reach.operationsOf(victim))
    for (let steps = 1; steps <= MAX_PAUSE; steps++)
      for (const repeated of repeatable)
        for (const rivals of orders) pauses.push({ victim, paused, steps, rivals, repeated });
  return pauses;
}

function tryPause(trial: Trial, pause: Pause, times: number, lastTimes: number): Counterexample | undefined {
  return trial.attempt(trial.cold, () => {
    interrupt(trial, pause, times, lastTimes);
    trial.inspect(MAX_OPENING);
  });
}

/** If so, the victim's result may be stale, and all that tells it is a change that a lap could hide. */
function noticesOnlyLastRival(trial: Trial, pause: Pause): boolean {
  const { run, cold } = trial;
  const stepsToFinish = (times: number, lastTimes: number): number => {
    let steps = 0;
    run.steer(cold, () => {
      interrupt(trial, pause, times, lastTimes);
      for (; steps < 4 * MAX_PAUSE && run.canMove(pause.victim); steps++) run.advance(pause.victim);
      run.drop();
    });
    return steps;
  };
  const undisturbed = stepsToFinish(0, 0);
  return stepsToFinish(1, 0) === undisturbed && stepsToFinish(1, 1) > undisturbed;
}

/** Each rival makes its operation that many `times`, but the last makes it `lastTimes`. */
function interrupt({ run, workload }: Trial, pause: Pause, times: number, lastTimes: number): void {
  const { victim, rivals } = pause;
  workload.renew();
  run.give(victim, workload.draw(pause.paused, victim));
  for (let left = pause.steps; left > 0 && run.canMove(victim); left--) run.advance(victim);
  for (const rival of rivals) {
    let left = rival === rivals.at(-1) ? lastTimes : times;
    for (; left > 0 && run.canMove(victim) && !run.canMove(rival); left--) {
      run.give(rival, workload.draw(pause.repeated, rival));
      while (run.burst(rival) === "returned");
    }
  }
}
