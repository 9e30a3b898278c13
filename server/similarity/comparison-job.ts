// A report is made by one job, in the grading process.
import type { ComparedWork, Similarities, SimilarityTask } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited } from "../audit/audited.ts";
import { createJobs } from "../jobs/create-jobs.ts";
import { finishJob } from "../jobs/leases.ts";
import { DEFERRAL } from "../jobs/shares.ts";
import { offerToQueue } from "../queue/job-queue.ts";
import { database, type Transaction } from "../storage/database.ts";
import { keepAssignment, lockAssignment } from "../storage/row-locks.ts";
import { storableJson } from "../storage/storable.ts";
import { hashJson, hashText } from "../support/hash.ts";
import { findOtherAssignments, readInputs, type Inputs } from "./inputs.ts";

/** Of all the sources in one comparison, which keeps it within the grading process's caps. */
const MAX_BYTES = 10_000_000;

export interface Comparison {
  assignmentId: string;
  madeAt: Date;
  digest: string;
  /** The task's first collection is the catalog's, and the rest are these assignments'. */
  otherIds: string[];
  /** The class's submissions for which there was no room. */
  leftOut: string[];
  task: SimilarityTask;
}

/** It takes the place of one that is under way. */
export async function startComparison(actor: Actor, assignmentId: string): Promise<void> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const jobs = await audited(actor, assignment.courseId, async (transaction, record) => {
    await lockAssignment(transaction, assignmentId);
    const jobs = await createJobs(transaction, [{ kind: "similarity", deferral: DEFERRAL.similarity, assignmentId }]);
    const jobId = jobs[0].id;
    const old = await transaction.similarityReport.findUnique({ where: { assignmentId }, select: { jobId: true } });
    // The job before the report, which is the order in which a worker that finishes locks the two.
    if (old) await transaction.$executeRaw`SELECT FROM "Job" WHERE id = ${old.jobId}::uuid FOR UPDATE`;
    await transaction.similarityReport.upsert({
      where: { assignmentId },
      create: { assignmentId, jobId, otherIds: [], incompleteIds: [] },
      update: { jobId },
    });
    if (old) await transaction.job.deleteMany({ where: { id: old.jobId } });
    const summary = `Compared the submissions to ${assignment.title} for similarity.`;
    record({ action: "similarity.start", summary, details: { assignmentId } });
    return jobs;
  });
  await offerToQueue(jobs);
}

/** The shortest go first, so that a few huge ones cannot crowd out a class. */
async function loadWorks({ works }: Inputs, room: number): Promise<{ works: ComparedWork[]; room: number }> {
  const rows = await database().$queryRaw<{ id: string; source: string; bytes: number }[]>`
    SELECT id, source, octet_length(source) AS bytes FROM "Submission" JOIN (
      SELECT id, sum(octet_length(source)) OVER (ORDER BY octet_length(source), id) AS total
      FROM "Submission" WHERE id = ANY(${works.map(({ id }) => id)}::uuid[])) sizes USING (id)
    WHERE total <= ${room}`;
  const sources = new Map(rows.map(({ id, source }) => [id, source]));
  return {
    works: works.filter(({ id }) => sources.has(id)).map((work) => ({ ...work, source: sources.get(work.id)! })),
    room: rows.reduce((left, { bytes }) => left - bytes, room),
  };
}

/** Null if the job has been replaced. */
export async function loadComparison(jobId: string, maxBytes = MAX_BYTES): Promise<Comparison | null> {
  const report = await database().similarityReport.findUnique({ where: { jobId }, select: { assignmentId: true } });
  if (!report) return null;
  const { assignmentId } = report;
  const madeAt = new Date();
  const inputs = await readInputs(assignmentId);
  const own = await loadWorks(inputs, maxBytes);
  const references = inputs.references.map(({ file, source }) => ({ id: file, source, owners: [] }));
  const task: SimilarityTask = { works: own.works, collections: [references], handedOut: [...inputs.handedOut] };
  const otherIds: string[] = [];
  let { room } = own;
  for (const { id } of await findOtherAssignments(assignmentId)) {
    const theirs = await readInputs(id);
    const loaded = await loadWorks(theirs, room);
    // A part of a course would pass for the whole.
    if (loaded.works.length < theirs.works.length) continue;
    room = loaded.room;
    otherIds.push(id);
    task.collections.push(loaded.works);
    task.handedOut.push(...theirs.handedOut);
  }
  const loadedIds = new Set(own.works.map(({ id }) => id));
  const leftOut = inputs.works.map(({ id }) => id).filter((id) => !loadedIds.has(id));
  return { assignmentId, madeAt, digest: hashJson(inputs), otherIds, leftOut, task };
}

export async function finishComparison(jobId: string, comparison: Comparison, found: Similarities): Promise<void> {
  const { assignmentId, madeAt, digest, otherIds, leftOut, task } = comparison;
  const names = ["class", "catalog", ...otherIds];
  const origins = new Map(
    [task.works, ...task.collections].flatMap((works, at) =>
      works.map(({ id, source }) => [id, { against: names[at], source }] as const),
    ),
  );
  const pairs = found.pairs.map(({ first, second, passages, ...pair }, position) => {
    const { against, source } = origins.get(second)!;
    return {
      ...pair,
      assignmentId,
      id: hashText(`${first} ${second}`).slice(0, 24),
      position,
      against,
      firstId: first,
      ...(against === "catalog" ? { referenceName: second, referenceSource: source } : { secondId: second }),
      passageCount: passages.length,
      fewestOthers: Math.min(pair.outOf, ...passages.map(({ others }) => others)),
      passages: storableJson(passages),
    };
  });
  const incompleteIds = [...leftOut, ...found.cut.filter((id) => origins.get(id)!.against === "class")];
  const counts = { compared: task.works.length, references: task.collections[0].length };
  async function save(transaction: Transaction): Promise<void> {
    const data = { madeAt, digest, otherIds, incompleteIds, ...counts };
    await transaction.similarityReport.update({ where: { jobId }, data });
    await transaction.similarityPair.deleteMany({ where: { assignmentId } });
    await transaction.similarityPair.createMany({ data: pairs });
  }
  await finishJob(jobId, save, (transaction) => keepAssignment(transaction, assignmentId));
}
