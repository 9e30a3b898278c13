import type { Actor } from "../access/actor.ts";
import { requireAssignment, type AssignmentRow } from "../access/assignments.ts";
import { findMembers } from "../courses/members.ts";
import { notFound } from "../refusal.ts";
import { compareScores } from "../scores/compare-scores.ts";
import { COUNTING_RESULT } from "../storage/counting-result.ts";
import { database } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { checkedId } from "../storage/storable.ts";

export interface RegradeProgress {
  id: string;
  createdAt: string;
  suiteVersion: number;
  /** How many people's work it covers. */
  people: number;
  /** Their name, if that is one. */
  person: string | null;
  submissions: number;
  graded: number;
  /** The grader could not finish them, so the earlier result still counts. */
  failed: number;
  /** Graded, and worth more or less in a grade than before. */
  changed: number;
  /** Their earlier result is from the same version. */
  current: number;
  finished: boolean;
}

export interface RegradeList {
  timeZone: string;
  /** Null before the first is published. */
  latestVersion: number | null;
  submissions: number;
  /** Submissions whose result is from an earlier version. */
  outdated: number;
  /** Submissions with no score because grading failed. */
  failed: number;
  /** Newest first. */
  regrades: RegradeProgress[];
}

export async function listRegrades(actor: Actor, assignmentId: string): Promise<RegradeList> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const latest = assignment.suiteVersions.at(0);
  const [[counts], regrades] = await Promise.all([
    database().$queryRaw<Pick<RegradeList, "submissions" | "outdated" | "failed">[]>`
      SELECT count(*)::int AS submissions,
        count(*) FILTER (WHERE r."suiteVersionId" <> ${latest?.id ?? null}::uuid)::int AS outdated,
        count(*) FILTER (
          WHERE r.score IS NULL AND (SELECT status = 'error' FROM "Job" WHERE id = r.id))::int AS failed
      FROM "Submission" s, ${COUNTING_RESULT} r WHERE s."assignmentId" = ${assignment.id}::uuid`,
    findProgress(assignment),
  ]);
  const { timeZone } = assignment.course;
  return { timeZone, latestVersion: latest?.version ?? null, ...counts, regrades };
}

export async function readRegradeProgress(actor: Actor, id: string): Promise<RegradeProgress> {
  const [progress] = await findProgress(await requireRegrade(actor, id), id);
  return progress;
}

/** The assignment of a regrade, for its course's staff. */
export async function requireRegrade(actor: Actor, id: string): Promise<AssignmentRow> {
  const regrade = await database().regrade.findUnique({ where: { id: checkedId(id, "regrade") } });
  if (!regrade) throw notFound("regrade");
  return (await requireAssignment(actor, regrade.assignmentId, "staff", "regrade")).assignment;
}

export async function isRegradeRunning(assignmentId: string): Promise<boolean> {
  const where: Prisma.JobWhereInput = { assignmentId, kind: "regrade", status: { in: ["queued", "running"] } };
  return (await database().job.findFirst({ where, select: { id: true } })) !== null;
}

type Row = Omit<RegradeProgress, "createdAt" | "person" | "changed" | "finished"> & {
  createdAt: Date;
  someUserId: string;
};

/** `OFFSET 0` keeps Postgres to its indexes, as in `COUNTING_RESULT`. */
const PREVIOUS_RESULT = Prisma.sql`LATERAL (SELECT * FROM "Result" WHERE id = r."previousId" OFFSET 0)`;

/** The caller checks access. */
export async function findProgress(assignment: AssignmentRow, regradeId?: string): Promise<RegradeProgress[]> {
  const rows = await database().$queryRaw<Row[]>`
    SELECT g.id, g."createdAt", max(v.version) AS "suiteVersion",
      count(DISTINCT j."userId")::int AS people, min(j."userId"::text) AS "someUserId",
      count(*)::int AS submissions,
      count(*) FILTER (WHERE j.status = 'done')::int AS graded,
      count(*) FILTER (WHERE j.status = 'error')::int AS failed,
      count(*) FILTER (WHERE previous."suiteVersionId" = v.id AND previous.score IS NOT NULL)::int AS current
    FROM "Regrade" g
    CROSS JOIN LATERAL (SELECT * FROM "Result" WHERE "regradeId" = g.id OFFSET 0) r
    CROSS JOIN LATERAL (SELECT status, "userId" FROM "Job" WHERE id = r.id OFFSET 0) j
    CROSS JOIN ${PREVIOUS_RESULT} previous
    JOIN "SuiteVersion" v ON v.id = r."suiteVersionId"
    WHERE g."assignmentId" = ${assignment.id}::uuid ${regradeId ? Prisma.sql`AND g.id = ${regradeId}::uuid` : Prisma.empty}
    GROUP BY g.id
    ORDER BY g.id DESC`;
  const changed = await countChanged(rows.map(({ id }) => id));
  const members = await findMembers(assignment.courseId, { userIds: rows.map((row) => row.someUserId) });
  const names = new Map(members.map(({ id, name }) => [id, name]));
  return rows.map(({ someUserId, createdAt, ...row }) => ({
    ...row,
    createdAt: createdAt.toISOString(),
    person: row.people === 1 ? (names.get(someUserId) ?? null) : null,
    changed: changed.get(row.id) ?? 0,
    finished: row.graded + row.failed === row.submissions,
  }));
}

interface ScorePair {
  regradeId: string;
  before: number | null;
  beforeMax: number;
  after: number;
  afterMax: number;
  submissions: number;
}

/** By regrade. Submissions share few pairs of scores, so those are grouped before they are compared. */
async function countChanged(regradeIds: string[]): Promise<Map<string, number>> {
  const pairs = await database().$queryRaw<ScorePair[]>`
    SELECT r."regradeId", previous.score AS before, earlier."maxScore" AS "beforeMax",
      r.score AS after, later."maxScore" AS "afterMax", count(*)::int AS submissions
    FROM "Result" r
    JOIN "SuiteVersion" later ON later.id = r."suiteVersionId"
    CROSS JOIN ${PREVIOUS_RESULT} previous
    JOIN "SuiteVersion" earlier ON earlier.id = previous."suiteVersionId"
    WHERE r."regradeId" = ANY(${regradeIds}::uuid[]) AND r.score IS NOT NULL
    GROUP BY 1, 2, 3, 4, 5`;
  const changed = new Map<string, number>();
  for (const { regradeId, before, beforeMax, after, afterMax, submissions } of pairs) {
    const isSame =
      before !== null &&
      compareScores({ score: before, maxScore: beforeMax }, { score: after, maxScore: afterMax }).change === 0;
    if (!isSame) changed.set(regradeId, (changed.get(regradeId) ?? 0) + submissions);
  }
  return changed;
}
