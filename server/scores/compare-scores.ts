import { scaleScore, toPoints } from "./scores.ts";

/** In hundredths, out of the points of the tests that gave it. */
export interface OutOf {
  score: number;
  maxScore: number;
}

/** In points, out of the later total. */
export interface Comparison {
  /** What the earlier score is worth in a grade with that total. */
  worth: number;
  change: number;
}

/** Compares two scores as the gradebook would, so that 110 of 110 and 90 of 90 are the same. */
export function compareScores(earlier: OutOf, later: OutOf): Comparison {
  const worth = scaleScore(earlier.score, earlier.maxScore, later.maxScore);
  return { worth: toPoints(worth), change: toPoints(later.score - worth) };
}
