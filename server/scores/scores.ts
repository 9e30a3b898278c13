// Scores are stored and added as whole hundredths, and leave `server/` as points.
import { isShown, totalHundredths, type Visibility } from "../../grader/formats.ts";
import type { Assignment, Result, SuiteVersion } from "../storage/generated/client.ts";

export function toPoints(hundredths: number): number {
  return hundredths / 100;
}

export function toPointsOrNull(hundredths: number | null | undefined): number | null {
  return hundredths === null || hundredths === undefined ? null : toPoints(hundredths);
}

export function totalPoints(points: number[]): number {
  return toPoints(totalHundredths(points));
}

/** What an assignment's grade is out of, in hundredths: its latest tests and its rubric. 0 before it has tests. */
export function maxScoreOf({
  suiteVersions,
  rubricPoints,
}: Pick<Assignment, "rubricPoints"> & { suiteVersions: Pick<SuiteVersion, "maxScore">[] }): number {
  return suiteVersions.length === 0 ? 0 : suiteVersions[0].maxScore + rubricPoints;
}

/** Hundredths out of `from` as hundredths out of `to`. Less than full never rounds up to full. */
export function scaleScore(score: number, from: number, to: number): number {
  if (from === to || from === 0) return score;
  const scaled = Math.round((score * to) / from);
  return score < from ? Math.max(0, Math.min(scaled, to - 1)) : scaled;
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
