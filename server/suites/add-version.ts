import { languagesOf, totalHundredths, type Assignment, type Visibility } from "../../grader/formats.ts";
import type { Transaction } from "../storage/database.ts";
import { storableJson } from "../storage/storable.ts";

/** Returns the new version's number. Where others could publish at once, the caller locks the assignment. */
export async function publishSuite(
  transaction: Transaction,
  assignmentId: string,
  { problem, suite }: Pick<Assignment, "problem" | "suite">,
  publishedById?: string,
): Promise<number> {
  const pointsOf = (visibility: Visibility): number =>
    totalHundredths(suite.tests.filter((test) => test.visibility === visibility).map((test) => test.points));
  const { version } = await transaction.suiteVersion.create({
    select: { version: true },
    data: {
      assignmentId,
      publishedById,
      version: (await transaction.suiteVersion.count({ where: { assignmentId } })) + 1,
      problem: storableJson(problem),
      suite: storableJson(suite),
      languages: languagesOf(suite),
      maxScore: totalHundredths(suite.tests.map((test) => test.points)),
      visibleMaxScore: pointsOf("visible"),
      afterDeadlineMaxScore: pointsOf("after-deadline"),
      afterReleaseMaxScore: pointsOf("after-release"),
    },
  });
  return version;
}
