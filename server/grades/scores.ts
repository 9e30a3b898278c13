// Scores are stored and added as whole hundredths, and leave `server/` as points.
import { totalHundredths } from "../../grader/suite/points.ts";
import { isStaff, type Role } from "../courses/access.ts";

export function toPoints(hundredths: number): number {
  return hundredths / 100;
}

export function totalPoints(points: number[]): number {
  return toPoints(totalHundredths(points));
}

/** Students get the visible tests' score. Null until graded. */
export function scoreFor(role: Role, result: { score: number | null; visibleScore: number | null }): number | null {
  const hundredths = isStaff(role) ? result.score : result.visibleScore;
  return hundredths === null ? null : toPoints(hundredths);
}

export function maxScoreFor(role: Role, suite: { maxScore: number; visibleMaxScore: number }): number {
  return toPoints(isStaff(role) ? suite.maxScore : suite.visibleMaxScore);
}

/** Null when nothing is graded, which is not the same as a zero. */
export function bestScore(scores: (number | null)[]): number | null {
  return scores.reduce((best, score) => (score === null ? best : Math.max(best ?? score, score)), null);
}
