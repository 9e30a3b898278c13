// A result's way from `queued` to `graded` or `error`. A job may be delivered twice, so each change is conditional.
import type { Assignment } from "../../grader/suite/assignment.ts";
import type { GradeReport } from "../../grader/suite/report.ts";
import { totalHundredths } from "../../grader/suite/points.ts";
import type { Visibility } from "../../grader/suite/visibility.ts";
import { database } from "../storage/database.ts";
import type { Prisma } from "../storage/generated/client.ts";
import { storableJson, storableText } from "../storage/storable.ts";

export const MAX_TRIES = 3;

export interface GradingTask {
  source: string;
  assignment: Pick<Assignment, "problem" | "suite">;
}

const UNFINISHED: Prisma.ResultWhereInput = { status: { in: ["queued", "running"] } };

export async function listUnfinishedResults(): Promise<string[]> {
  const results = await database().result.findMany({
    where: UNFINISHED,
    orderBy: { createdAt: "asc" },
    select: { id: true },
  });
  return results.map(({ id }) => id);
}

/** Marks a result as running and returns what to grade, or null if nothing is left to do. */
export async function beginTry(id: string): Promise<GradingTask | null> {
  const { count } = await database().result.updateMany({
    where: { id, ...UNFINISHED, tries: { lt: MAX_TRIES } },
    data: { status: "running", tries: { increment: 1 } },
  });
  if (count === 0) {
    await giveUpIfOutOfTries(id, "The worker stopped while grading.");
    return null;
  }
  const { submission, suiteVersion } = await database().result.findUniqueOrThrow({
    where: { id },
    select: { submission: { select: { source: true } }, suiteVersion: { select: { problem: true, suite: true } } },
  });
  return { source: submission.source, assignment: suiteVersion as unknown as GradingTask["assignment"] };
}

export async function recordReport(id: string, report: GradeReport): Promise<void> {
  const scoreOf = (visibility: Visibility): number =>
    totalHundredths(report.tests.filter((test) => test.visibility === visibility).map((test) => test.score));
  await database().result.updateMany({
    where: { id, ...UNFINISHED },
    data: {
      status: "graded",
      score: totalHundredths([report.score]),
      visibleScore: scoreOf("visible"),
      afterDeadlineScore: scoreOf("after-deadline"),
      afterReleaseScore: scoreOf("after-release"),
      rejected: report.diagnostics.length > 0,
      report: storableJson(report),
      finishedAt: new Date(),
    },
  });
}

/** A fault of ours: the result waits for another try, or ends as `error`. It never gets a score. */
export async function recordFault(id: string, description: string): Promise<void> {
  const fault = storableText(description);
  await giveUpIfOutOfTries(id, fault);
  await database().result.updateMany({ where: { id, status: "running" }, data: { status: "queued", fault } });
}

/** For a worker that is told to stop: the try does not count. */
export async function handBack(id: string): Promise<void> {
  await database().result.updateMany({
    where: { id, status: "running" },
    data: { status: "queued", tries: { decrement: 1 } },
  });
}

async function giveUpIfOutOfTries(id: string, fault: string): Promise<void> {
  await database().result.updateMany({
    where: { id, ...UNFINISHED, tries: { gte: MAX_TRIES } },
    data: { status: "error", fault, finishedAt: new Date() },
  });
}
