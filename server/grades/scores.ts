// Scores are stored and added as whole hundredths, and leave `server/` as points.
import { totalHundredths } from "../../grader/suite/points.ts";
import { isShown, type Visibility } from "../../grader/suite/visibility.ts";
import { isStaff, type Role } from "../courses/access.ts";
import type { Result, SuiteVersion } from "../storage/generated/client.ts";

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

export type ScoreColumns = Pick<Result, "score" | "visibleScore" | "afterDeadlineScore" | "afterReleaseScore">;
type MaxScoreColumns = Pick<
  SuiteVersion,
  "maxScore" | "visibleMaxScore" | "afterDeadlineMaxScore" | "afterReleaseMaxScore"
>;

function sumInSight(sight: Visibility, visible: number, afterDeadline: number, afterRelease: number): number {
  return (
    visible +
    (isShown("after-deadline", sight) ? afterDeadline : 0) +
    (isShown("after-release", sight) ? afterRelease : 0)
  );
}

/** Hundredths, from the tests that show to someone who sees as far as `sight`. Null until graded. */
export function scoreInSight(result: ScoreColumns, sight: Visibility): number | null {
  if (sight === "hidden" || result.visibleScore === null) return result.score;
  return sumInSight(sight, result.visibleScore, result.afterDeadlineScore, result.afterReleaseScore);
}

export function maxScoreInSight(suite: MaxScoreColumns, sight: Visibility): number {
  if (sight === "hidden") return suite.maxScore;
  return sumInSight(sight, suite.visibleMaxScore, suite.afterDeadlineMaxScore, suite.afterReleaseMaxScore);
}
