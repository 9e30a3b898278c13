// Finds the passages that two works share, longest first and without overlap.
import type { Phrase } from "./phrases.ts";
import type { Span } from "./tokenise.ts";

export const MAX_PASSAGES = 60;
/** Of a phrase that a work repeats, only so many places may begin a passage. That keeps the search linear. */
const MAX_PLACES = 8;

export interface Match {
  first: Span;
  second: Span;
  hashes: number[];
}

interface Run {
  first: number;
  second: number;
  length: number;
}

function follows(phrases: Phrase[], at: number): boolean {
  return at > 0 && at < phrases.length && phrases[at].start === phrases[at - 1].start + 1;
}

function findRuns(first: Phrase[], second: Phrase[]): Run[] {
  const places = new Map<number, number[]>();
  for (const [at, { hash }] of second.entries()) {
    const known = places.get(hash) ?? [];
    if (known.length < MAX_PLACES) places.set(hash, [...known, at]);
  }
  const goesOn = (i: number, j: number): boolean =>
    follows(first, i) && follows(second, j) && first[i].hash === second[j].hash;
  const runs: Run[] = [];
  /** For each difference of places, where in `first` its last run ended. */
  const reached = new Map<number, number>();
  let steps = 2 * MAX_PLACES * first.length;
  for (const [i, { hash }] of first.entries()) {
    for (const j of places.get(hash) ?? []) {
      if (i < (reached.get(i - j) ?? 0)) continue;
      let length = 1;
      while (goesOn(i + length, j + length)) length++;
      reached.set(i - j, i + length);
      runs.push({ first: i, second: j, length });
      if ((steps -= length) < 0) return runs;
    }
  }
  return runs;
}

function spanOf(phrases: Phrase[]): Span {
  return { file: phrases[0].file, from: phrases[0].from, to: phrases.at(-1)!.to };
}

/** In the order of the first work. */
export function findMatches(first: Phrase[], second: Phrase[]): Match[] {
  const [usedInFirst, usedInSecond] = [first, second].map((phrases) => new Uint8Array(phrases.at(-1)?.end ?? 0));
  const isFree = ({ start, end }: Phrase, used: Uint8Array): boolean => !used[start] && !used[end - 1];
  const matches: Match[] = [];
  for (const run of findRuns(first, second).sort((a, b) => b.length - a.length)) {
    const fits = (at: number): boolean =>
      isFree(first[run.first + at], usedInFirst) && isFree(second[run.second + at], usedInSecond);
    let from = 0;
    while (from < run.length && !fits(from)) from++;
    let to = from;
    while (to < run.length && fits(to)) to++;
    if (to === from) continue;
    const [left, right] = [
      first.slice(run.first + from, run.first + to),
      second.slice(run.second + from, run.second + to),
    ];
    usedInFirst.fill(1, left[0].start, left.at(-1)!.end);
    usedInSecond.fill(1, right[0].start, right.at(-1)!.end);
    matches.push({ first: spanOf(left), second: spanOf(right), hashes: left.map(({ hash }) => hash) });
    if (matches.length === MAX_PASSAGES) break;
  }
  return matches.sort((a, b) => a.first.file - b.first.file || a.first.from - b.first.from);
}
