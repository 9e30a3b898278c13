import { z } from "zod";
import { count } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited } from "../audit/audited.ts";
import { requireMember } from "../courses/members.ts";
import { loadStandings } from "../grades/load-standings.ts";
import { parseInput } from "../input.ts";
import { createJobs, type QueuedJob } from "../jobs/create-jobs.ts";
import { PRIORITY } from "../jobs/priority.ts";
import { offerToQueue } from "../queue/job-queue.ts";
import { notFound, Refusal } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { Regrade } from "../storage/generated/client.ts";
import { checkedId } from "../storage/storable.ts";
import { inspectLatest, republish } from "../suites/republish.ts";

// Strict, because a misspelt field would otherwise regrade everybody.
const SCOPE = z
  .strictObject({
    userId: z.string().optional(),
    submissionId: z.string().optional(),
    afresh: z.boolean().optional(),
    version: z.int().min(1).optional(),
  })
  .refine(
    ({ userId, submissionId }) => userId === undefined || submissionId === undefined,
    "Give userId or submissionId, not both",
  )
  .refine(
    ({ afresh, userId, submissionId }) => !afresh || (userId ?? submissionId) === undefined,
    "afresh publishes a version for everybody, so give it without userId and submissionId",
  );

/**
 * With neither id, the whole assignment. `afresh` first publishes the latest version again, so that no result is kept.
 * `version` is the one that the caller takes for the latest.
 */
export type RegradeScope = z.output<typeof SCOPE>;

interface Target {
  submissionId: string;
  userId: string;
  /** The result that counts now. */
  previousId: string;
}

/** Grades submissions again by the latest suite version. Their present results count until the new ones are graded. */
export async function startRegrade(
  actor: Actor,
  assignmentId: string,
  input: unknown,
): Promise<{ id: string; submissions: number }> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const { courseId, title, suiteVersions } = assignment;
  const scope = parseInput(SCOPE, input);
  const targets = await findTargets(assignment.id, scope);
  const ownerId = scope.userId ?? (scope.submissionId && targets[0].userId);
  const owner = ownerId === undefined ? undefined : await requireMember(courseId, ownerId);
  if (targets.length === 0) {
    throw new Refusal("conflict", `There is nothing to regrade: ${owner?.name ?? "the class"} has submitted nothing.`);
  }
  const latest = suiteVersions[0].version;
  if (scope.version !== undefined && scope.version !== latest) {
    const cause = `The tests are at version ${latest}, not ${scope.version}`;
    throw new Refusal("conflict", `${cause}. Nothing was changed. Reload the page to see what has happened since.`);
  }
  const ordered = await countingFirst(courseId, targets, owner?.id);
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
  const common = { kind: "regrade", priority: PRIORITY.regrade, assignmentId } as const;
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

/** Newest first. */
async function findTargets(assignmentId: string, { userId, submissionId }: RegradeScope): Promise<Target[]> {
  if (userId !== undefined) checkedId(userId, "person");
  if (submissionId !== undefined) checkedId(submissionId, "submission");
  const targets = await database().$queryRaw<Target[]>`
    SELECT s.id AS "submissionId", s."userId", r.id AS "previousId"
    FROM "Submission" s JOIN "Result" r ON r."submissionId" = s.id AND r.counts
    WHERE s."assignmentId" = ${assignmentId}::uuid
      AND s."userId" = coalesce(${userId ?? null}::uuid, s."userId")
      AND s.id = coalesce(${submissionId ?? null}::uuid, s.id)
    ORDER BY s."receivedAt" DESC, s.id DESC`;
  if (submissionId !== undefined && targets.length === 0) throw notFound("submission");
  return targets;
}

/** The submissions that make the grades go first, so that most grades settle early in a long regrade. */
async function countingFirst(courseId: string, targets: Target[], userId?: string): Promise<Target[]> {
  const standings = await loadStandings(courseId, { userId });
  const people = [...new Set(targets.map((target) => target.userId))];
  const counting = new Set(people.flatMap((person) => standings.of(person).map(({ counted }) => counted?.attempt.id)));
  const rank = ({ submissionId }: Target): number => (counting.has(submissionId) ? 0 : 1);
  return targets.toSorted((a, b) => rank(a) - rank(b));
}
