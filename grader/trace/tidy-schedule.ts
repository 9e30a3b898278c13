import { actorOf, type Move } from "../machine/move.ts";
import type { Witness } from "../search/finding.ts";
import { hasOrderings, type Question } from "../search/question.ts";
import { replay } from "../search/replay.ts";
import { costOfStaleness, fresherRuns, withShiftedChoices } from "./c11/fresher-runs.ts";

/** Bounds the moves that are replayed in all. */
const MAX_REPLAYED_MOVES = 60_000;
const MOVES_PER_REPLAY = 10;
const TRIAL_TURNS = 12;

/** Runs of moves by one actor. */
function burstsOf(moves: Move[]): Move[][] {
  const bursts: Move[][] = [];
  for (const move of moves) {
    if (bursts.length > 0 && actorOf(bursts.at(-1)![0]) === actorOf(move)) bursts.at(-1)!.push(move);
    else bursts.push([move]);
  }
  return bursts;
}

/** A step weighs more than a context switch, so a trace is never made longer to save one. */
function costOf(question: Question, { leadIn }: Witness): number {
  return 4 * leadIn.length + burstsOf(leadIn).length + costOfStaleness(question, leadIn);
}

/** The schedule with a burst or a step left out, or with a burst joined to its actor's neighbouring one. */
function* variations(moves: Move[]): Generator<Move[]> {
  const bursts = burstsOf(moves);
  for (let index = bursts.length - 1; index >= 0; index--) yield bursts.toSpliced(index, 1).flat();
  for (const [index, burst] of bursts.entries()) {
    const next = bursts.findIndex((other, at) => at > index && actorOf(other[0]) === actorOf(burst[0]));
    if (next < 0) continue;
    yield bursts
      .toSpliced(next, 1)
      .toSpliced(index + 1, 0, bursts[next])
      .flat();
    yield bursts.toSpliced(next, 0, burst).toSpliced(index, 1).flat();
  }
  for (const [index, burst] of bursts.entries()) {
    for (let drop = burst.length >> 1; drop >= 1; drop >>= 1) yield bursts.with(index, burst.slice(0, -drop)).flat();
  }
}

function* weakVariations(moves: Move[]): Generator<Move[]> {
  yield* fresherRuns(moves);
  for (const varied of variations(moves)) {
    yield varied;
    yield* withShiftedChoices(moves, varied);
  }
}

/** A local search for a lead-in with fewer steps and context switches that fails in the same way. */
export function tidySchedule(
  question: Question,
  witness: Witness,
  isSame: (first: Witness, second: Witness) => boolean,
): Witness {
  let best = witness;
  let allowance = MAX_REPLAYED_MOVES;
  for (let improved = true; improved && allowance > 0;) {
    improved = false;
    for (const leadIn of (hasOrderings(question) ? weakVariations : variations)(best.leadIn)) {
      if ((allowance -= leadIn.length + MOVES_PER_REPLAY) <= 0) break;
      const candidate = replay(question, leadIn, best.loop, { turns: TRIAL_TURNS, exactOnly: !best.grows });
      if (!candidate || !isSame(candidate, witness) || costOf(question, candidate) >= costOf(question, best)) continue;
      best = candidate;
      improved = true;
      break;
    }
  }
  return best !== witness && best.grows ? (replay(question, best.leadIn, best.loop) ?? witness) : best;
}
