import type { GradeReport, TestResult } from "../../grader/suite/report.ts";
import type { Trace, ViolationKind } from "../../grader/trace/types.ts";
import type { Actor } from "../../server/access/actor.ts";
import { claimJob, MAX_TRIES, recordFault } from "../../server/jobs/leases.ts";
import { database } from "../../server/storage/database.ts";
import { createFirstResult, finishResult } from "../../server/submissions/results.ts";
import { BROKEN_LOCK } from "./corpus.ts";

export function testResult(name: string, verdict: TestResult["verdict"], kind?: ViolationKind): TestResult {
  const trace = kind ? ({ kind } as Trace) : null;
  return { name, verdict, score: 0, maxScore: 100, message: "", visibility: "visible", trace };
}

export function reportOf(score: number, tests = [{ ...testResult("Only", "passed"), score }]): GradeReport {
  return { formatVersion: 1, score, maxScore: 100, diagnostics: [], tests };
}

/** Stores a broken lock as if it had been received at that time. Without a report it stays queued. */
export function storeWork(student: Actor, assignmentId: string, report?: GradeReport, receivedAt?: string) {
  // Equal sources would share one report.
  return storeSource(student, assignmentId, `${BROKEN_LOCK}// ${crypto.randomUUID()}\n`, report, receivedAt);
}

export async function storeSource(
  student: Actor,
  assignmentId: string,
  source: string,
  report?: GradeReport,
  receivedAt?: string,
) {
  const suite = await database().suiteVersion.findFirstOrThrow({
    where: { assignmentId },
    orderBy: { version: "desc" },
  });
  const submission = await database().submission.create({
    data: { assignmentId, userId: student.id, source, receivedAt },
  });
  const job = await database().$transaction((transaction) => createFirstResult(transaction, submission, suite.id));
  if (report) await finishResult(job.id, report);
  return { id: submission.id, resultId: job.id };
}

export async function failForGood(resultId: string): Promise<void> {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    await claimJob(resultId);
    await recordFault(resultId, "The grading process ended.");
  }
}
