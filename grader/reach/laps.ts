// A call that checks a version number, to see that nothing has changed, is fooled when that number has gone once round.
// So it is paused, while its rivals make as many rounds of operations as a constant hints at.
import type { Counterexample } from "../search/finding.ts";
import { MAX_OPENING } from "./duel.ts";
import { interrupt, pausesIn, type Pause } from "./pauses.ts";
import type { Trial } from "./trial.ts";

const [MIN_LAP, MAX_LAP] = [8, 65_536];
/** Laps have work of their own, for this many rounds in all, or else for this many laps of each length. */
const MAX_ROUNDS = MAX_LAP;
const MAX_LAPS = 48;
const WORK_PER_ROUND = 4000;
const INSPECTION_WORK = 192_000;
const MAX_WORK = 100_000_000;

export function tryLaps(trial: Trial): Counterexample | undefined {
  const { workload, run, cold } = trial;
  const { constants, reach } = workload;
  const isMask = (constant: number): boolean => (constant & (constant + 1)) === 0;
  const hinted = new Set(constants.map((constant) => (isMask(constant) ? constant + 1 : constant)));
  const laps = [...hinted].filter((lap) => lap >= MIN_LAP && lap <= Math.min(MAX_LAP, reach.rounds));
  const pauses = laps.length > 0 ? pausesIn(trial) : [];
  const enough = run.runner.work + MAX_WORK;
  const tryLap = (pause: Pause, lap: number): Counterexample | undefined => {
    run.maxWork = run.runner.work + WORK_PER_ROUND * lap;
    return trial.attempt(cold, () => {
      interrupt(trial, pause, lap);
      run.maxWork += INSPECTION_WORK;
      trial.inspect(MAX_OPENING);
    });
  };
  let roundsLeft = MAX_ROUNDS;
  for (const pause of pauses.slice(0, MAX_LAPS)) {
    for (const lap of laps.toReversed()) {
      if (lap > roundsLeft || run.runner.work > enough) continue;
      roundsLeft -= lap;
      const failure = tryLap(pause, lap);
      if (failure) return failure;
    }
  }
  return undefined;
}
