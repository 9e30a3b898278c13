import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { OWNED_SUBMISSIONS } from "../access/credits.ts";
import { audited } from "../audit/audited.ts";
import { findMembers } from "../courses/members.ts";
import { parseInput } from "../input.ts";
import { createJobs, type NewJob } from "../jobs/create-jobs.ts";
import { DEFERRAL } from "../jobs/shares.ts";
import { offerToQueue } from "../queue/job-queue.ts";
import { deleteRuns } from "../runs/runs.ts";
import type { Transaction } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import type { TrialEntryKind } from "../storage/generated/enums.ts";
import { readMany } from "../storage/read-many.ts";
import { lockAssignment } from "../storage/row-locks.ts";
import { storableJson } from "../storage/storable.ts";
import { refuseFlaws } from "../suites/content.ts";
import { revisionField } from "../suites/drafts.ts";
import { loadDraftAt } from "../suites/stored-draft.ts";
import { findOwnCandidates } from "./own-candidates.ts";

interface Candidate {
  kind: TrialEntryKind;
  label: string;
  fails: string[];
  /** One of these two is set. */
  source?: string;
  submissionId?: string;
}

const request = z.strictObject({ revision: revisionField, students: z.boolean().default(false) });

/** Grades the solutions, the starters and, if asked, each student's latest work by the draft. It replaces the last trial. */
export async function startTrial(actor: Actor, assignmentId: string, input: unknown): Promise<void> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const { revision, students } = parseInput(request, input);
  const work = students ? await findLatestWork(assignment.courseId, assignmentId) : [];

  const jobs = await audited(actor, assignment.courseId, async (transaction, record) => {
    await withdrawTrial(transaction, assignmentId);
    const draft = await loadDraftAt(assignmentId, revision, transaction);
    refuseFlaws("The draft cannot be tried yet.", draft.flaws);
    const candidates = [...(await findOwnCandidates(transaction, assignmentId, draft.suite)), ...work];
    const [problem, suite] = [draft.problem, draft.suite].map(storableJson);
    await transaction.trial.create({ data: { assignmentId, draftRevision: revision, suite } });
    const jobs = await createJobs(
      transaction,
      candidates.map((candidate) => jobFor(candidate, assignmentId)),
    );
    const entries = candidates.map((candidate, position) => ({
      ...candidate,
      id: jobs[position].id,
      position,
    }));
    // One statement, so that the suite is sent once and students' sources never leave Postgres.
    await transaction.$executeRaw`
      WITH entry AS (
        SELECT * FROM json_to_recordset(${JSON.stringify(entries)}::json) AS entry(
          id uuid, position int, kind "TrialEntryKind", label text, fails text[], source text, "submissionId" uuid)
      ), run AS (
        INSERT INTO "Run" (id, "assignmentId", source, problem, suite)
        SELECT id, ${assignmentId}::uuid,
          coalesce(source, (SELECT source FROM "Submission" WHERE id = entry."submissionId")),
          ${JSON.stringify(problem)}::json, ${JSON.stringify(suite)}::json
        FROM entry
      )
      INSERT INTO "TrialEntry" ("runId", "assignmentId", position, kind, label, fails, "submissionId")
      SELECT id, ${assignmentId}::uuid, position, kind, label, fails, "submissionId" FROM entry`;
    const summary = `Tried the draft suite of ${assignment.title}${students ? ", also on students' work" : ""}.`;
    record({ action: "trial.start", summary, details: { assignmentId, revision } });
    return jobs;
  });
  await offerToQueue(jobs);
}

export async function discardTrial(actor: Actor, assignmentId: string): Promise<void> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  await audited(actor, assignment.courseId, async (transaction, record) => {
    await withdrawTrial(transaction, assignmentId);
    record({
      action: "trial.discard",
      summary: `Discarded the trial of ${assignment.title}.`,
      details: { assignmentId },
    });
  });
}

function jobFor({ kind }: Candidate, assignmentId: string): NewJob {
  const deferral = kind === "student" ? DEFERRAL.trialOfStudents : DEFERRAL.trialOfSolutions;
  return { kind: "trial", deferral, assignmentId };
}

async function withdrawTrial(transaction: Transaction, assignmentId: string): Promise<void> {
  await lockAssignment(transaction, assignmentId);
  await deleteRuns(transaction, { trialEntry: { assignmentId } });
  await transaction.trial.deleteMany({ where: { assignmentId } });
}

async function findLatestWork(courseId: string, assignmentId: string): Promise<Candidate[]> {
  const students = await findMembers(courseId, { role: "student", droppedAt: null });
  const latest = await readMany<{ id: string; userId: string }>(Prisma.sql`
    SELECT DISTINCT ON ("userId") id, "userId" FROM ${OWNED_SUBMISSIONS} owned
    WHERE "assignmentId" = ${assignmentId}::uuid ORDER BY "userId", "receivedAt" DESC, id DESC`);
  const byStudent = new Map(latest.map((submission) => [submission.userId, submission]));
  // A team's work is tried once, under all its names.
  const names = new Map<string, string[]>();
  for (const { id, name } of students) {
    const work = byStudent.get(id);
    if (work && !names.get(work.id)?.push(name)) names.set(work.id, [name]);
  }
  return [...names].map(([submissionId, all]) => ({ kind: "student", label: all.join(", "), fails: [], submissionId }));
}
