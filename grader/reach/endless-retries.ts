import type { Counterexample } from "../search/finding.ts";
import { Duel } from "./duel.ts";
import { keepBeating, SHORT_HOLD } from "./lost-races.ts";
import type { Trial } from "./trial.ts";

const ATTEMPTS = 200;

/** How a duel stood before one of the victim's steps. */
interface Moment {
  /** The victim's place in the code, and the rivals' in their cycle. */
  places: string;
  turns: number;
  moves: number;
}

/** For a property under which a call must not lose for ever: a duel that goes round in circles is offered as such a run. */
export function tryEndlessRetries(trial: Trial): Counterexample | undefined {
  const { workload, run, cold } = trial;
  if (!run.isDemanded("forbidsEndlessRetries")) return undefined;
  for (let left = ATTEMPTS; left > 0 && trial.hasWorkLeft; left--) {
    workload.renew();
    const duel = new Duel(trial);
    const failure = duel.cycle.length > 0 && trial.attempt(cold, () => circle(duel));
    if (failure) return failure;
  }
  return undefined;
}

function circle(duel: Duel): void {
  const { victim, cycle } = duel;
  const { run, workload } = duel.trial;
  const calls = workload.drawAny(victim);
  run.give(victim, calls);
  const moments: Moment[] = [];
  const note = (): void => {
    const { turns } = duel;
    moments.push({ places: `${run.machine.placeOf(victim)} ${turns % cycle.length}`, turns, moves: run.moveCount });
  };
  const isHeld = keepBeating(duel, SHORT_HOLD, { beforeStep: note }) !== undefined;
  const period = isHeld ? periodOf(moments) : undefined;
  if (period === undefined) return run.drop();
  const rounds = run.machine.threads.map((_, thread) =>
    thread === victim ? calls : cycle.flatMap((turn) => (turn.thread === thread ? turn.calls : [])),
  );
  run.endInEndlessRetries(rounds, moments.at(-1 - period)!.moves, moments.at(-1)!.moves);
}

/** The length of the shortest stretch with which they end twice over, and in which the rivals get on. */
function periodOf(moments: Moment[]): number | undefined {
  const last = moments.length - 1;
  for (let period = 1; 2 * period <= last; period++) {
    if (moments[last - period].turns === moments[last].turns) continue;
    let same = 0;
    while (same <= period && moments[last - same].places === moments[last - period - same].places) same++;
    if (same > period) return period;
  }
  return undefined;
}
