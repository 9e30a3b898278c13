import { toHundredths } from "../../grader/formats.ts";

/** From points. Rounded down to two decimals, so that only full marks read 100. Null when there is nothing to earn. */
export function percentOf(score: number, maxScore: number): number | null {
  return maxScore > 0 ? Math.floor((toHundredths(score) * 10_000) / toHundredths(maxScore)) / 100 : null;
}
