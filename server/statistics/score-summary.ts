import { toHundredths, totalHundredths } from "../../grader/formats.ts";
import { percentOf } from "../scores/percent.ts";
import { toPoints } from "../scores/scores.ts";

/** In points. Averages are rounded down, so that they are full marks only if every score is. */
export interface ScoreSummary {
  mean: number;
  median: number;
  lowest: number;
  highest: number;
}

/** The students from `fromPercent` up to the next band's. The last band is full marks, or more. */
export interface Band {
  fromPercent: number;
  students: number;
}

export function summarise(scores: number[]): ScoreSummary | null {
  if (scores.length === 0) return null;
  const sorted = scores.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  const twiceMedian = toHundredths(sorted[Math.floor(middle)]) + toHundredths(sorted[Math.ceil(middle)]);
  return {
    mean: toPoints(Math.floor(totalHundredths(scores) / scores.length)),
    median: toPoints(Math.floor(twiceMedian / 2)),
    lowest: sorted[0],
    highest: sorted[sorted.length - 1],
  };
}

export function distributionOf(scores: number[], maxScore: number): Band[] {
  const bands = Array.from({ length: 11 }, (_, tenth) => ({ fromPercent: tenth * 10, students: 0 }));
  for (const score of scores) bands[Math.min(10, Math.floor((percentOf(score, maxScore) ?? 100) / 10))].students++;
  return bands;
}
