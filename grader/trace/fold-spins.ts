import { atPlace, isSamePlace, placeIn } from "../program/place.ts";
import { count } from "../support/phrases.ts";
import { findRepeats } from "../support/repeats.ts";
import type { TraceStep } from "./types.ts";

const MAX_PERIOD = 8;
const MAX_STEPS = 400;
/** A stretch in which several threads go round and round is folded if it is at least this long. */
const MIN_REPETITION = 40;
const MAX_REPETITION_PERIOD = 120;

export interface Folded {
  step: TraceStep;
  /** How many of the run's steps have been taken once this one is over. */
  through: number;
}

/** The index of the shown step that stands for a step of the run. */
export function shownAt(shown: readonly Pick<Folded, "through">[], index: number): number {
  let low = 0;
  for (let high = shown.length; low < high;) {
    const middle = (low + high) >> 1;
    if (shown[middle].through > index) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Keeps one turn of each spin, and puts one step in place of the others. */
export function foldSpins(steps: TraceStep[], before = 0): Folded[] {
  const folded: Folded[] = [];
  for (let index = 0; index < steps.length;) {
    let repeated = 0;
    for (let period = 1; period <= Math.min(MAX_PERIOD, index) && repeated === 0; period++) {
      let length = 0;
      while (
        index + length < steps.length &&
        repeats(steps[index + length], steps[index + length - period], steps[index - 1].thread)
      )
        length++;
      if (length >= Math.max(2, period)) repeated = length - (length % period);
    }
    const { thread } = steps[index];
    const place = placeIn(steps[index]);
    const step =
      repeated > 0
        ? {
            thread,
            ...place,
            text: `thread ${thread} spins${atPlace(place)} for ${count(repeated, "more step")}`,
            folded: repeated,
          }
        : steps[index];
    index += Math.max(repeated, 1);
    folded.push({ step, through: before + index });
  }
  return withoutMiddle(withoutRepetitions(folded));
}

/** Keeps the first and the last time round. Values may differ from one time to the next; threads, lines and methods do not. */
function withoutRepetitions(steps: Folded[]): Folded[] {
  const isSame = ({ step: first }: Folded, { step: second }: Folded): boolean =>
    first.thread === second.thread &&
    isSamePlace(first, second) &&
    methodIn(first.starts) === methodIn(second.starts) &&
    methodIn(first.returns) === methodIn(second.returns) &&
    !first.stale === !second.stale &&
    !first.culprit &&
    !first.logs;
  const kept: Folded[] = [];
  let at = 0;
  for (const { items, times } of findRepeats(steps, {
    isSame,
    maxPeriod: MAX_REPETITION_PERIOD,
    minLength: MIN_REPETITION,
  })) {
    const [start, period] = [at, items.length];
    at += times * period;
    if (times < 4) {
      for (const step of steps.slice(start, at)) kept.push(step);
      continue;
    }
    const { through } = steps[at - period - 1];
    const text = `${period === 1 ? "that step is" : `those ${period} steps are`} repeated ${count(times - 2, "more time")}`;
    const step = { thread: items[0].step.thread, line: null, text, folded: through - items.at(-1)!.through };
    kept.push(...items, { step, through }, ...steps.slice(at - period, at));
  }
  return kept;
}

function methodIn(call: string | undefined): string | undefined {
  return call?.slice(0, call.indexOf("("));
}

function repeats(step: TraceStep, earlier: TraceStep, thread: number): boolean {
  const isPlain = !step.starts && !step.returns && !step.culprit && !step.logs;
  return (
    isPlain &&
    step.thread === thread &&
    earlier.thread === thread &&
    isSamePlace(step, earlier) &&
    step.text === earlier.text &&
    step.stale === earlier.stale
  );
}

function withoutMiddle(steps: Folded[]): Folded[] {
  if (steps.length <= MAX_STEPS) return steps;
  const left = steps.length - MAX_STEPS;
  const gap = {
    thread: steps[MAX_STEPS / 2].step.thread,
    line: null,
    text: `${count(left, "step")} left out`,
    folded: left,
  };
  const { through } = steps.at(-MAX_STEPS / 2 - 1)!;
  return [...steps.slice(0, MAX_STEPS / 2), { step: gap, through }, ...steps.slice(-MAX_STEPS / 2)];
}
