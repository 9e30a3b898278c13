import { languagesOf, totalHundredths, type Assignment, type Visibility } from "../../grader/formats.ts";
import type { Transaction } from "../storage/database.ts";
import type { Prisma } from "../storage/generated/client.ts";
import { storableJson } from "../storage/storable.ts";

type Content = Pick<Assignment, "problem" | "suite">;

export function versionRow(
  assignmentId: string,
  version: number,
  { problem, suite }: Content,
): Prisma.SuiteVersionCreateManyInput {
  const pointsOf = (visibility: Visibility): number =>
    totalHundredths(suite.tests.filter((test) => test.visibility === visibility).map((test) => test.points));
  return {
    assignmentId,
    version,
    problem: storableJson(problem),
    suite: storableJson(suite),
    languages: languagesOf(suite),
    maxScore: totalHundredths(suite.tests.map((test) => test.points)),
    visibleMaxScore: pointsOf("visible"),
    afterDeadlineMaxScore: pointsOf("after-deadline"),
    afterReleaseMaxScore: pointsOf("after-release"),
  };
}

/** Returns the new version's number. Where others could publish at once, the caller locks the assignment. */
export async function publishSuite(
  transaction: Transaction,
  assignmentId: string,
  content: Content,
  publishedById?: string,
): Promise<number> {
  const version = (await transaction.suiteVersion.count({ where: { assignmentId } })) + 1;
  await transaction.suiteVersion.createMany({ data: { ...versionRow(assignmentId, version, content), publishedById } });
  return version;
}
