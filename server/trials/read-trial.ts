import type { GradeReport, TestVerdict } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { gradingStatus, type GradingStatus } from "../grading/status.ts";
import { notFound } from "../refusal.ts";
import { findRun } from "../runs/runs.ts";
import { toPoints, totalPoints } from "../scores/scores.ts";
import { database } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import type { TrialEntryKind } from "../storage/generated/enums.ts";
import { checkedId } from "../storage/storable.ts";
import { readStoredReport, readStoredSuite } from "../storage/stored-json.ts";
import { warningsOf } from "./trial-warnings.ts";

export interface TrialRow {
  runId: string;
  kind: TrialEntryKind;
  label: string;
  /** For a wrong solution: the tests that it must fail. */
  fails: string[];
  status: GradingStatus;
  score: number | null;
  /** In the order of the tests. Empty until graded. */
  verdicts: TestVerdict[];
  /** For a student: what the same submission has now, before any late penalty. */
  present: { score: number; maxScore: number } | null;
}

export interface TrialView {
  draftRevision: number;
  startedAt: string;
  tests: { name: string; points: number }[];
  maxScore: number;
  finished: number;
  rows: TrialRow[];
  warnings: string[];
}

export interface TrialRunView {
  source: string;
  status: GradingStatus;
  report: GradeReport | null;
  fault: string | null;
}

const PRESENT = {
  where: { counts: true, score: { not: null } },
  select: { score: true, suiteVersion: { select: { maxScore: true } } },
} as const;

/** Null before the first. */
export async function readTrial(actor: Actor, assignmentId: string): Promise<TrialView | null> {
  await requireAssignment(actor, assignmentId, "staff");
  // One snapshot, as a new trial may replace this one between two queries.
  const trial = await database().$transaction(
    (transaction) =>
      transaction.trial.findUnique({
        where: { assignmentId },
        include: {
          entries: {
            orderBy: { position: "asc" },
            include: {
              run: { select: { score: true, verdicts: true, job: { select: { status: true } } } },
              submission: { select: { results: PRESENT } },
            },
          },
        },
      }),
    { isolationLevel: "RepeatableRead", maxWait: 10_000, timeout: 30_000 },
  );
  if (!trial) return null;
  const tests = readStoredSuite(trial.suite).tests.map(({ name, points }) => ({ name, points }));
  const rows = trial.entries.map(({ runId, kind, label, fails, run, submission }): TrialRow => {
    const present = submission?.results[0];
    return {
      runId,
      kind,
      label,
      fails,
      status: gradingStatus(run),
      score: run.score === null ? null : toPoints(run.score),
      verdicts: run.verdicts as TestVerdict[],
      present: present ? { score: toPoints(present.score!), maxScore: toPoints(present.suiteVersion.maxScore) } : null,
    };
  });
  const outcome = { tests, maxScore: totalPoints(tests.map(({ points }) => points)), rows };
  return {
    draftRevision: trial.draftRevision,
    startedAt: trial.startedAt.toISOString(),
    finished: rows.filter(({ status }) => status === "graded" || status === "error").length,
    ...outcome,
    warnings: warningsOf(outcome),
  };
}

/** One row of the trial, with its messages and traces. */
export async function readTrialRun(actor: Actor, assignmentId: string, runId: string): Promise<TrialRunView> {
  await requireAssignment(actor, assignmentId, "staff");
  const run = await findRun(Prisma.sql`
    r.id = ${checkedId(runId, "run")}::uuid AND r."assignmentId" = ${assignmentId}::uuid
    AND r.id IN (SELECT "runId" FROM "TrialEntry")`);
  if (!run) throw notFound("run");
  const { source, status, report, fault } = run;
  return { source, status, report: report === null ? null : readStoredReport(report), fault };
}
