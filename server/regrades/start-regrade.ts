import { count } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment, type AssignmentRow } from "../access/assignments.ts";
import { audited } from "../audit/audited.ts";
import { loadAssignmentStandings } from "../grades/assignment-standings.ts";
import { createJobs, type QueuedJob } from "../jobs/create-jobs.ts";
import { DEFERRAL } from "../jobs/shares.ts";
import { offerToQueue } from "../queue/job-queue.ts";
import type { Transaction } from "../storage/database.ts";
import type { Regrade } from "../storage/generated/client.ts";
import { inspectLatest, republish } from "../suites/republish.ts";
import { mapInTurns } from "../support/in-turns.ts";
import { findTargets, findWork, type Target } from "./scope.ts";

/** Grades submissions again by the latest suite version. Their present results count until the new ones are graded. */
export async function startRegrade(
  actor: Actor,
  assignmentId: string,
  input: unknown,
): Promise<{ id: string; submissions: number }> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const { courseId, title, suiteVersions } = assignment;
  const { scope, owner } = await findWork(assignment, input);
  const ordered = await countingFirst(assignment, await findTargets(assignmentId, scope), owner?.id);
  const content = scope.afresh ? await inspectLatest(assignment) : null;

  const { id, jobs } = await audited(actor, courseId, async (transaction, record) => {
    const { id: suiteVersionId, version } = content
      ? await republish(transaction, record, assignment, content, actor.id)
      : suiteVersions[0];
    const regrade = await transaction.regrade.create({ data: { assignmentId } });
    const regradeId = regrade.id;
    const jobs = await createResults(transaction, regrade, suiteVersionId, ordered);
    const what = `${count(jobs.length, "submission")}${owner ? ` by ${owner.name}` : ""}`;
    record({
      action: "regrade.start",
      summary: `Began a regrade of ${what} to ${title}, with version ${version} of the tests.`,
      details: { regradeId, assignmentId, ...scope, suiteVersion: version, submissions: jobs.length },
    });
    return { id: regradeId, jobs };
  });
  await offerToQueue(jobs);
  return { id, submissions: jobs.length };
}

/** Two statements, however many. Returns their jobs, which are graded in the order of `targets`. */
async function createResults(
  transaction: Transaction,
  { id: regradeId, assignmentId, createdAt }: Regrade,
  suiteVersionId: string,
  targets: Target[],
): Promise<QueuedJob[]> {
  const common = { kind: "regrade", deferral: DEFERRAL.regrade, assignmentId } as const;
  const wanted = targets.map(({ userId, submissionId }) => ({ ...common, userId, submissionId }));
  const jobs = await createJobs(transaction, wanted, createdAt);
  await transaction.$executeRaw`
    INSERT INTO "Result" (id, "submissionId", "previousId", "suiteVersionId", "regradeId")
    SELECT target.*, ${suiteVersionId}::uuid, ${regradeId}::uuid
    FROM unnest(
      ${jobs.map(({ id }) => id)}::uuid[],
      ${targets.map(({ submissionId }) => submissionId)}::uuid[],
      ${targets.map(({ previousId }) => previousId)}::uuid[]
    ) target`;
  return jobs;
}

/** The submissions that make the grades go first, so that most grades settle early in a long regrade. */
async function countingFirst(assignment: AssignmentRow, targets: Target[], userId?: string): Promise<Target[]> {
  const { of } = await loadAssignmentStandings(assignment, userId);
  const people = new Set(targets.map((target) => target.userId));
  const counting = new Set(await mapInTurns(people, (person) => of(person).counted?.attempt.id));
  const rank = ({ submissionId }: Target): number => (counting.has(submissionId) ? 0 : 1);
  return targets.toSorted((a, b) => rank(a) - rank(b));
}
