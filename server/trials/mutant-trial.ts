import { z } from "zod";
import {
  canBeMutated,
  count,
  flawsOf,
  INSTALL_A_JDK,
  languagesOf,
  NO_FINDINGS,
  progressOf,
  summaryOf,
  type Escape,
  type Example,
} from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited } from "../audit/audited.ts";
import { parseInput } from "../input.ts";
import { STRANDED } from "../jobs/live-workers.ts";
import { offerToQueue } from "../queue/job-queue.ts";
import { Refusal } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { JobStatus } from "../storage/generated/enums.ts";
import { lockAssignment } from "../storage/row-locks.ts";
import { storableJson } from "../storage/storable.ts";
import { readStoredFindings, readStoredSolutions } from "../storage/stored-json.ts";
import { refuseFlaws } from "../suites/content.ts";
import { revisionField } from "../suites/drafts.ts";
import { examplesOf, findSolutions } from "../suites/solutions.ts";
import { findRevision, loadDraftAt } from "../suites/stored-draft.ts";
import { changesSince } from "./changes-since.ts";
import { createStep } from "./mutant-steps.ts";

export interface MutantTrialView {
  draftRevision: number;
  startedAt: string;
  status: "running" | "done" | "error";
  /** Of mutants. The total grows until every reference has been graded. */
  tried: number;
  total: number;
  summary: string;
  /** Whether the draft or a reference has changed since it began. */
  outdated: boolean;
  /** Why the list of escapes may be incomplete or out of date. */
  warnings: string[];
  escapes: Escape[];
}

async function findReferences(assignmentId: string): Promise<Example[]> {
  return examplesOf(await findSolutions(assignmentId)).references.filter(canBeMutated);
}

/** Tries the draft on mutants of the reference solutions. It replaces the last such trial. */
export async function startMutantTrial(actor: Actor, assignmentId: string, input: unknown): Promise<void> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const { revision } = parseInput(z.strictObject({ revision: revisionField }), input);
  const references = await findReferences(assignmentId);
  if (references.length === 0) {
    throw new Refusal(
      "conflict",
      "There is no reference solution in TypeScript to mutate. Add one under Statement and solutions.",
    );
  }

  const job = await audited(actor, assignment.courseId, async (transaction, record) => {
    await withdraw(transaction, assignmentId);
    const draft = await loadDraftAt(assignmentId, revision, transaction);
    refuseFlaws("The draft cannot be tried yet.", draft.flaws);
    if (!languagesOf(draft.suite).includes("typescript"))
      throw new Refusal("conflict", "Mutants are made of references in TypeScript, which the draft does not take.");
    const [problem, suite, solutions, findings] = [draft.problem, draft.suite, references, NO_FINDINGS].map(
      storableJson,
    );
    const job = await createStep(transaction, assignmentId);
    await transaction.mutantTrial.create({
      data: { assignmentId, jobId: job.id, draftRevision: revision, problem, suite, solutions, findings },
    });
    const summary = `Tried the draft suite of ${assignment.title} on mutants.`;
    record({ action: "mutants.start", summary, details: { assignmentId, revision } });
    return job;
  });
  await offerToQueue([job]);
}

export async function discardMutantTrial(actor: Actor, assignmentId: string): Promise<void> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  await audited(actor, assignment.courseId, async (transaction, record) => {
    await withdraw(transaction, assignmentId);
    const summary = `Discarded the trial of mutants of ${assignment.title}.`;
    record({ action: "mutants.discard", summary, details: { assignmentId } });
  });
}

/** Jobs first, which is the order in which a worker that finishes a step locks the two. */
async function withdraw(transaction: Transaction, assignmentId: string): Promise<void> {
  await lockAssignment(transaction, assignmentId);
  await transaction.job.deleteMany({ where: { assignmentId, kind: "mutant" } });
  await transaction.mutantTrial.deleteMany({ where: { assignmentId } });
}

interface Row {
  draftRevision: number;
  startedAt: Date;
  solutions: unknown;
  findings: unknown;
  status: JobStatus;
  fault: string | null;
  waitsForJdk: boolean;
}

/** Null before the first. */
export async function readMutantTrial(actor: Actor, assignmentId: string): Promise<MutantTrialView | null> {
  await requireAssignment(actor, assignmentId, "staff");
  // One query, as between two the job could be done and the trial have gone on to the next.
  const [row] = await database().$queryRaw<Row[]>`
    SELECT t."draftRevision", t."startedAt", t.solutions, t.findings, j.status::text, j.fault,
      j.status = 'queued' AND ${STRANDED} AS "waitsForJdk"
    FROM "MutantTrial" t JOIN "Job" j ON j.id = t."jobId" WHERE t."assignmentId" = ${assignmentId}::uuid`;
  if (!row) return null;
  const findings = readStoredFindings(row.findings);
  const changes = changesSince(
    { draftRevision: row.draftRevision, references: readStoredSolutions(row.solutions) },
    {
      draftRevision: await findRevision(assignmentId),
      references: await findReferences(assignmentId),
    },
  );
  const warnings = [...(changes ? [changes] : []), ...flawsOf(findings)];
  if (findings.unfinished > 0) {
    const mutants = count(findings.unfinished, "mutant");
    warnings.push(`${mutants} could not be judged within the caps on time and memory, and may escape.`);
  }
  if (row.waitsForJdk) warnings.push(`No worker has a JDK, which the specification needs. ${INSTALL_A_JDK}`);
  if (row.status === "error") warnings.push(`The trial stopped early. ${row.fault}`);
  return {
    draftRevision: row.draftRevision,
    startedAt: row.startedAt.toISOString(),
    status: row.status === "queued" ? "running" : row.status,
    ...progressOf(findings),
    summary: summaryOf(findings),
    outdated: changes !== null,
    warnings,
    escapes: findings.escapes,
  };
}
