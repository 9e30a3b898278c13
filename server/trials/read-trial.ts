import {
  languagesOf,
  totalHundredths,
  type GradeReport,
  type Language,
  type SourceFile,
  type Suite,
  type TestVerdict,
} from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { GRADING_STATUS, type GradingStatus } from "../grading/status.ts";
import { gradedCode, hiddenDriversOf, type GradedCode } from "../grading/views.ts";
import { STRANDED } from "../jobs/live-workers.ts";
import { notFound } from "../refusal.ts";
import { findRun } from "../runs/runs.ts";
import { compareScores } from "../scores/compare-scores.ts";
import { toPoints, toPointsOrNull } from "../scores/scores.ts";
import { database, type Transaction } from "../storage/database.ts";
import { Prisma, type Trial } from "../storage/generated/client.ts";
import type { TrialEntryKind } from "../storage/generated/enums.ts";
import { readMany } from "../storage/read-many.ts";
import { checkedId } from "../storage/storable.ts";
import { readStoredReport, readStoredSuite } from "../storage/stored-json.ts";
import { examplesOf } from "../suites/solutions.ts";
import { findRevision } from "../suites/stored-draft.ts";
import { mapInTurns } from "../support/in-turns.ts";
import { changesSince, type TrialInputs } from "./changes-since.ts";
import { findOwnCandidates } from "./own-candidates.ts";
import { warningsOf } from "./trial-warnings.ts";

export interface TrialRow {
  runId: string;
  kind: TrialEntryKind;
  label: string;
  /** For a wrong solution: the tests that it must fail. */
  fails: string[];
  status: GradingStatus;
  /** It is queued, and needs a JDK that no worker has. */
  waitsForJdk: boolean;
  score: number | null;
  /** In the order of the tests. Empty until graded. */
  verdicts: TestVerdict[];
  /** For a student: what the same submission has now, before any late penalty. */
  present: { score: number; maxScore: number } | null;
  /** `present`, out of the draft's points. It and `change` are null unless there are two scores to compare. */
  worth: number | null;
  /** From `worth` to `score`. */
  change: number | null;
}

export interface TrialView {
  draftRevision: number;
  startedAt: string;
  languages: Language[];
  tests: { name: string; points: number }[];
  maxScore: number;
  finished: number;
  rows: TrialRow[];
  /** Whether the draft, the starter or a solution has changed since it began. The first warning then says which. */
  outdated: boolean;
  warnings: string[];
}

export interface TrialRunView extends GradedCode {
  hiddenDrivers: SourceFile[];
  status: GradingStatus;
  report: GradeReport | null;
  fault: string | null;
}

/** Scores are in hundredths. */
type Entry = Omit<TrialRow, "worth" | "change">;

/** Null before the first. */
export async function readTrial(actor: Actor, assignmentId: string): Promise<TrialView | null> {
  await requireAssignment(actor, assignmentId, "staff");
  // One snapshot, as a new trial may replace this one between two queries.
  return database().$transaction((transaction) => loadTrial(transaction, assignmentId), {
    isolationLevel: "RepeatableRead",
    maxWait: 10_000,
    timeout: 30_000,
  });
}

async function loadTrial(transaction: Transaction, assignmentId: string): Promise<TrialView | null> {
  const trial = await transaction.trial.findUnique({ where: { assignmentId } });
  if (!trial) return null;
  const suite = readStoredSuite(trial.suite);
  const tests = suite.tests.map(({ name, points }) => ({ name, points }));
  const maxScore = totalHundredths(tests.map(({ points }) => points));
  const rows = await mapInTurns(await readEntries(transaction, assignmentId), (entry): TrialRow => {
    const { score, present } = entry;
    return {
      ...entry,
      score: toPointsOrNull(score),
      present: present ? { score: toPoints(present.score), maxScore: toPoints(present.maxScore) } : null,
      ...(present && score !== null ? compareScores(present, { score, maxScore }) : { worth: null, change: null }),
    };
  });
  const outcome = { languages: languagesOf(suite), tests, maxScore: toPoints(maxScore), rows };
  const changes = await findChanges(transaction, trial, suite);
  return {
    draftRevision: trial.draftRevision,
    startedAt: trial.startedAt.toISOString(),
    finished: rows.filter(({ status }) => status === "graded" || status === "error").length,
    ...outcome,
    outdated: changes !== null,
    warnings: [...(changes ? [changes] : []), ...warningsOf(outcome)],
  };
}

/** The subqueries keep Postgres to its indexes. */
function readEntries(transaction: Transaction, assignmentId: string): Promise<Entry[]> {
  const select = Prisma.sql`
    SELECT e."runId", e.kind, e.label, coalesce(e.fails, '{}') AS fails, run.*, (
      SELECT json_build_object('score', r.score, 'maxScore', v."maxScore")
      FROM "Result" r JOIN "SuiteVersion" v ON v.id = r."suiteVersionId"
      WHERE r."submissionId" = e."submissionId" AND r.counts AND r.score IS NOT NULL
    ) AS present
    FROM "TrialEntry" e, LATERAL (
      SELECT ${GRADING_STATUS} AS status, j.status = 'queued' AND ${STRANDED} AS "waitsForJdk",
        r.score, coalesce(r.verdicts, '{}') AS verdicts
      FROM "Run" r JOIN "Job" j ON j.id = r.id WHERE r.id = e."runId" OFFSET 0
    ) run
    WHERE e."assignmentId" = ${assignmentId}::uuid ORDER BY e.position`;
  return readMany(select, transaction);
}

async function findChanges(
  transaction: Transaction,
  { assignmentId, draftRevision }: Trial,
  suite: Suite,
): Promise<string | null> {
  const entries = await transaction.trialEntry.findMany({
    where: { assignmentId, kind: { not: "student" } },
    orderBy: { position: "asc" },
    select: { kind: true, label: true, run: { select: { source: true } } },
  });
  const tried = entries.map(({ kind, label, run }) => ({ kind, label, source: run.source }));
  return changesSince(
    inputsOf(draftRevision, tried),
    inputsOf(await findRevision(assignmentId, transaction), await findOwnCandidates(transaction, assignmentId, suite)),
  );
}

function inputsOf(draftRevision: number, candidates: { kind: string; label: string; source: string }[]): TrialInputs {
  const starters = candidates.filter(({ kind, source }) => kind === "starter" && source).map(({ source }) => source);
  return { draftRevision, starters, ...examplesOf(candidates.map((each) => ({ ...each, name: each.label }))) };
}

/** One row of the trial, with its messages and traces. */
export async function readTrialRun(actor: Actor, assignmentId: string, runId: string): Promise<TrialRunView> {
  await requireAssignment(actor, assignmentId, "staff");
  const run = await findRun(Prisma.sql`
    r.id = ${checkedId(runId, "run")}::uuid AND r."assignmentId" = ${assignmentId}::uuid
    AND r.id IN (SELECT "runId" FROM "TrialEntry")`);
  if (!run) throw notFound("run");
  const { status, report, fault } = run;
  return {
    ...gradedCode(run),
    hiddenDrivers: hiddenDriversOf(run),
    status,
    report: report === null ? null : readStoredReport(report),
    fault,
  };
}
