// Under C11 a move's choice counts back from the latest write, so a simpler run has smaller choices.
import { choiceOf, withChoice, type Move } from "../../machine/move.ts";
import { hasOrderings, type Question } from "../../search/question.ts";

/** In the units of a schedule's cost, in which a step is 4. */
const COST_OF_STALE_ACCESS = 12;
const MAX_SHIFTS = 3;

/** A move that draws a number or picks a waiter counts too, which does no harm. */
export function costOfStaleness(question: Question, moves: Move[]): number {
  return hasOrderings(question) ? COST_OF_STALE_ACCESS * moves.filter((move) => choiceOf(move) > 0).length : 0;
}

/** The run with all its accesses meeting the latest write, then with each half of them doing so, and so on down to each one. */
export function* fresherRuns(moves: Move[]): Generator<Move[]> {
  const stale = [...moves.keys()].filter((index) => choiceOf(moves[index]) > 0);
  for (let size = stale.length; size >= 1; size >>= 1) {
    for (let at = 0; at < stale.length; at += size) {
      const freshened = new Set(stale.slice(at, at + size));
      yield moves.map((move, index) => (freshened.has(index) ? withChoice(move, 0) : move));
    }
  }
}

/**
 * For a variation of a run. Where that drops or delays a write that a later access passed over, the access finds its own
 * write nearer to the latest. Each of the last few such accesses is tried with each smaller choice that is still stale.
 */
export function* withShiftedChoices(original: Move[], varied: Move[]): Generator<Move[]> {
  const firstChange = varied.findIndex((move, index) => move !== original[index]);
  const later = [...varied.keys()].filter(
    (index) => firstChange >= 0 && index >= firstChange && choiceOf(varied[index]) > 1,
  );
  for (const index of later.slice(-MAX_SHIFTS))
    for (let choice = choiceOf(varied[index]) - 1; choice > 0; choice--)
      yield varied.with(index, withChoice(varied[index], choice));
}
