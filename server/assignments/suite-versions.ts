import type { Assignment } from "../../grader/suite/assignment.ts";
import { totalHundredths } from "../grades/scores.ts";
import type { Transaction } from "../storage/database.ts";
import { storableJson } from "../storage/storable.ts";

/** Selects the version that grades new submissions. Every assignment has one. */
export const LATEST_SUITE = {
  orderBy: { version: "desc" },
  take: 1,
  select: { id: true, maxScore: true, visibleMaxScore: true },
} as const;

export async function publishSuite(
  transaction: Transaction,
  assignmentId: string,
  { problem, suite }: Pick<Assignment, "problem" | "suite">,
): Promise<void> {
  const visible = suite.tests.filter((test) => test.visibility === "visible");
  await transaction.suiteVersion.create({
    data: {
      assignmentId,
      version: (await transaction.suiteVersion.count({ where: { assignmentId } })) + 1,
      problem: storableJson(problem),
      suite: storableJson(suite),
      maxScore: totalHundredths(suite.tests.map((test) => test.points)),
      visibleMaxScore: totalHundredths(visible.map((test) => test.points)),
    },
  });
}
