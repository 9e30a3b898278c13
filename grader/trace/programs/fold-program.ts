// A program's run as it is shown: its start, its end and its key steps, with each repetition written short.
import { count, nameThreadsBriefly } from "../../support/phrases.ts";
import { findRepeats } from "../../support/repeats.ts";
import type { Folded } from "../fold-spins.ts";
import type { Narrator } from "../narrator.ts";
import type { TraceStep } from "../types.ts";

const MAX_PERIOD = 60;
const MIN_REPETITION = 10;
const MIN_TIMES = 4;
const MAX_STEPS = 300;
/** What is kept of a run with more than that. */
const KEPT = { first: 60, last: 160, aroundKeyStep: 4 };

/** The narrator's steps from `start` up to `end`. Those whose index is among the `keySteps` are never folded. */
export function foldProgram(narrator: Narrator, start: number, end: number, keySteps: ReadonlySet<number>): Folded[] {
  const { steps, places } = narrator;
  const isKey = ({ step, through }: Folded): boolean => !step.folded && (keySteps.has(through - 1) || !!step.culprit);
  const isPlain = (item: Folded): boolean => !isKey(item) && !item.step.folded && !item.step.logs;
  const isSame = (first: Folded, second: Folded): boolean =>
    places[first.through - 1] === places[second.through - 1] &&
    first.step.flush === second.step.flush &&
    first.step.ends === second.step.ends &&
    isPlain(first) &&
    isPlain(second);

  const told: Folded[] = [];
  for (let index = start; index < end; index++) {
    const from = index;
    while (index < end && !narrator.isTold(index)) index++;
    if (index > from) told.push(gap(steps[from], from, index));
    if (index < end) told.push({ step: steps[index], through: index + 1 });
  }
  return withoutMiddle(withoutRepetitions(told, isSame), start, isKey);
}

function gap({ thread }: TraceStep, from: number, through: number): Folded {
  const folded = through - from;
  return { step: { thread, line: null, text: `${count(folded, "step")} left out`, folded }, through };
}

/** Keeps the first and the last time round. Threads may differ from one time to the next, as when each does one job. */
function withoutRepetitions(all: Folded[], isSame: (first: Folded, second: Folded) => boolean): Folded[] {
  let at = 0;
  return findRepeats(all, { isSame, maxPeriod: MAX_PERIOD, minLength: MIN_REPETITION }).flatMap(({ items, times }) => {
    const period = items.length;
    const part = all.slice(at, (at += times * period));
    if (times < MIN_TIMES) return part;
    const middle = part.slice(period, -period);
    const threads = [...new Set(middle.map(({ step }) => step.thread))];
    const areOthers = middle.some(({ step }, index) => step.thread !== items[index % period].step.thread);
    const subject = period === 1 ? "that step is" : `those ${period} steps are`;
    const text = `${subject} repeated ${count(times - 2, "more time")}${areOthers ? `, by ${nameThreadsBriefly(threads)}` : ""}`;
    const step = { thread: items[0].step.thread, line: null, text, folded: middle.length };
    return [...items, { step, through: middle.at(-1)!.through }, ...part.slice(-period)];
  });
}

function withoutMiddle(all: Folded[], start: number, isKey: (item: Folded) => boolean): Folded[] {
  if (all.length <= MAX_STEPS) return all;
  const keys = all.flatMap((item, index) => (isKey(item) ? index : []));
  const isKept = (index: number): boolean =>
    index < KEPT.first ||
    index >= all.length - KEPT.last ||
    keys.some((key) => Math.abs(key - index) <= KEPT.aroundKeyStep);
  const shown: Folded[] = [];
  for (const [index, item] of all.entries()) {
    if (isKept(index)) shown.push(item);
    else if (isKept(index + 1)) shown.push(gap(shown.at(-1)!.step, shown.at(-1)?.through ?? start, item.through));
  }
  return shown;
}
