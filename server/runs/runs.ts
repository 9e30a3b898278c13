// A run is a source that is graded outside the record. It goes the same way as a result, and may be deleted at any time.
import { toHundredths, type GradeReport, type TestResult } from "../../grader/formats.ts";
import type { GradingTask } from "../grading/task.ts";
import { claimTry, failTry, noteProgress, renewLease, undoTry, UNFINISHED } from "../jobs/leases.ts";
import { database } from "../storage/database.ts";
import { storableJson } from "../storage/storable.ts";

/** Marks a run as running and returns what to grade, or null if nothing is left to do. */
export async function beginTry(id: string): Promise<GradingTask | null> {
  if (!(await claimTry("Run", id))) return null;
  const run = await database().run.findUnique({ where: { id }, select: { source: true, problem: true, suite: true } });
  if (!run) return null;
  const { source, ...assignment } = run;
  return { source, assignment: assignment as unknown as GradingTask["assignment"] };
}

export async function recordReport(id: string, report: GradeReport): Promise<void> {
  await database().run.updateMany({
    where: { id, ...UNFINISHED },
    data: {
      status: "graded",
      score: toHundredths(report.score),
      report: storableJson(report),
      progress: [],
      verdicts: report.tests.map(({ verdict }) => verdict),
      finishedAt: new Date(),
    },
  });
}

export function keepTry(id: string): Promise<boolean> {
  return renewLease("Run", id);
}

export function recordProgress(id: string, finished: TestResult[]): Promise<void> {
  return noteProgress("Run", id, finished);
}

export function recordFault(id: string, description: string): Promise<number | null> {
  return failTry("Run", id, description);
}

export function handBack(id: string): Promise<void> {
  return undoTry("Run", id);
}
