import { randomUUID } from "node:crypto";
import { z } from "zod";
import { failsOf } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited } from "../audit/audited.ts";
import { findMembers } from "../courses/members.ts";
import { parseInput } from "../input.ts";
import { PRIORITY } from "../jobs/priority.ts";
import { enqueueRuns, offerToQueue } from "../queue/job-queue.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { TrialEntryKind } from "../storage/generated/enums.ts";
import { lockAssignment } from "../storage/row-locks.ts";
import { storableJson } from "../storage/storable.ts";
import { refuseFlaws } from "../suites/content.ts";
import { revisionField } from "../suites/drafts.ts";
import { findSolutions } from "../suites/solutions.ts";
import { loadDraftAt } from "../suites/stored-draft.ts";

interface Candidate {
  kind: TrialEntryKind;
  label: string;
  source: string;
  submissionId?: string;
}

const request = z.strictObject({ revision: revisionField, students: z.boolean().default(false) });

/** Grades the solutions, the starter and, if asked, each student's latest work by the draft. It replaces the last trial. */
export async function startTrial(actor: Actor, assignmentId: string, input: unknown): Promise<void> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const { revision, students } = parseInput(request, input);
  const candidates: Candidate[] = [
    ...(await findSolutions(assignmentId)).map(({ kind, name, source }) => ({ kind, label: name, source })),
    { kind: "starter", label: "starter.ts", source: assignment.starter },
    ...(students ? await findLatestWork(assignment.courseId, assignmentId) : []),
  ];
  const runs = candidates.map(({ kind, source }) => ({
    id: randomUUID(),
    source,
    priority: kind === "student" ? PRIORITY.trialOfStudents : PRIORITY.trialOfSolutions,
  }));

  await audited(actor, assignment.courseId, async (transaction, record) => {
    await withdrawTrial(transaction, assignmentId);
    const draft = await loadDraftAt(assignmentId, revision, transaction);
    refuseFlaws("The draft cannot be tried yet.", draft.flaws);
    const [problem, suite] = [draft.problem, draft.suite].map(storableJson);
    await transaction.trial.create({ data: { assignmentId, draftRevision: revision, suite } });
    await transaction.run.createMany({ data: runs.map((run) => ({ ...run, assignmentId, problem, suite })) });
    await transaction.trialEntry.createMany({
      data: candidates.map(({ source, ...entry }, position) => ({
        ...entry,
        assignmentId,
        position,
        runId: runs[position].id,
        fails: entry.kind === "wrong" ? failsOf(source) : [],
      })),
    });
    const summary = `Tried the draft suite of ${assignment.title}${students ? ", also on students' work" : ""}.`;
    record({ action: "trial.start", summary, details: { assignmentId, revision } });
  });
  await offerToQueue(enqueueRuns(runs));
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

/** Its jobs stay in the queue, and find nothing to do. */
async function withdrawTrial(transaction: Transaction, assignmentId: string): Promise<void> {
  await lockAssignment(transaction, assignmentId);
  await transaction.run.deleteMany({ where: { trialEntry: { assignmentId } } });
  await transaction.trial.deleteMany({ where: { assignmentId } });
}

async function findLatestWork(courseId: string, assignmentId: string): Promise<Candidate[]> {
  const students = await findMembers(courseId, { role: "student", droppedAt: null });
  const latest = await database().$queryRaw<{ id: string; userId: string; source: string }[]>`
    SELECT DISTINCT ON ("userId") id, "userId", source FROM "Submission"
    WHERE "assignmentId" = ${assignmentId}::uuid ORDER BY "userId", "receivedAt" DESC, id DESC`;
  const byStudent = new Map(latest.map((submission) => [submission.userId, submission]));
  return students.flatMap(({ id, name }) => {
    const work = byStudent.get(id);
    return work ? [{ kind: "student" as const, label: name, source: work.source, submissionId: work.id }] : [];
  });
}
