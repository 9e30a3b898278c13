import type { Actor } from "../access/actor.ts";
import { OWNED_SUBMISSIONS } from "../access/credits.ts";
import { findMembers, type Member } from "../courses/members.ts";
import { loadConditions, type Conditions } from "../grades/assignment-standings.ts";
import { standingsOf } from "../grades/standing.ts";
import { GRADING_STATUS, type GradingStatus } from "../grading/status.ts";
import { compareScores } from "../scores/compare-scores.ts";
import { scaleScore, toPoints, toPointsOrNull } from "../scores/scores.ts";
import { Prisma } from "../storage/generated/client.ts";
import { readMany } from "../storage/read-many.ts";
import { batchesOf } from "../support/batches.ts";
import { mapInTurns } from "../support/in-turns.ts";
import { findProgress, requireRegrade, type RegradeProgress } from "./progress.ts";

/** In points. Null is no score, and `change` takes it as nothing. */
export interface BeforeAndAfter {
  before: number | null;
  after: number | null;
  change: number;
}

/** The grade that the submissions earn, after any late penalty, in the points of the regrade's version. */
export interface RegradedStudent extends Member, BeforeAndAfter {
  /** Stands in place of both. */
  override: number | null;
  /** Submissions that are still to be regraded. */
  waiting: number;
  failed: number;
}

/**
 * Each score is out of its own version's points, and `change` is from `worth` to `after`. Until the new result is
 * graded, `after` is `before` and nothing has changed.
 */
export interface RegradedSubmission extends BeforeAndAfter {
  /** `before`, out of the points of the regrade's version. */
  worth: number | null;
  previousMaxScore: number;
  id: string;
  userId: string;
  name: string;
  receivedAt: string;
  status: GradingStatus;
  resultId: string;
  previousId: string;
  previousVersion: number;
}

/** Both lists have the changed rows first, and the greatest loss at the top. */
export interface RegradeView {
  assignmentId: string;
  courseId: string;
  timeZone: string;
  progress: RegradeProgress;
  /** Of the regrade's version. */
  maxScore: number;
  /** Only where there is a rubric. A regrade changes no marks, so they are in none of these figures. */
  rubricPoints?: number;
  students: RegradedStudent[];
  submissions: RegradedSubmission[];
}

const PEOPLE_PER_QUERY = 500;

/** A submission as it stood at the regrade. `status` and `resultId` are null if the regrade left it out. */
interface Row {
  id: string;
  userId: string;
  isSender: boolean;
  receivedAt: number;
  status: GradingStatus | null;
  resultId: string | null;
  previousId: string;
  previousVersion: number;
  previousMaxScore: number;
  beforeScore: number | null;
  beforeRejected: boolean;
  afterScore: number | null;
  afterRejected: boolean;
}

/** Compares the work as it stood when the regrade was asked for, so later submissions and regrades do not show. */
export async function readRegrade(actor: Actor, id: string): Promise<RegradeView> {
  const assignment = await requireRegrade(actor, id);
  const { courseId } = assignment;
  // Read first, so that the tables are complete whenever it says that the regrade has finished.
  const [[progress], userIds] = await Promise.all([findProgress(assignment, id), findPeople(id)]);
  const userId = userIds.length === 1 ? userIds[0] : undefined;
  const [rowsByUser, members, conditions] = await Promise.all([
    readRowsByUser(id, userIds),
    findMembers(courseId, { userId }),
    loadConditions(assignment, userId),
  ]);
  const { suiteVersions, rubricPoints } = conditions.assignment;
  const { maxScore } = suiteVersions.find(({ version }) => version === progress.suiteVersion)!;
  const people = members.filter((member) => rowsByUser.has(member.id));
  const students = await mapInTurns(people, (person) =>
    studentRow(person, rowsByUser.get(person.id)!, conditions.of(person.id), maxScore),
  );
  const submissions = await mapInTurns(people, (person) =>
    submissionRows(person, rowsByUser.get(person.id)!, maxScore),
  );
  return {
    assignmentId: assignment.id,
    courseId,
    timeZone: assignment.course.timeZone,
    progress,
    maxScore: toPoints(maxScore),
    ...(rubricPoints > 0 && { rubricPoints: toPoints(rubricPoints) }),
    students: students.sort(changedFirst),
    submissions: submissions.flat().sort(changedFirst),
  };
}

function studentRow(person: Member, rows: Row[], conditions: Conditions, maxScore: number): RegradedStudent {
  const { terms, graceAvailable, override } = conditions;
  function grade(side: "before" | "after"): number | null {
    const attempts = rows.map((row) => {
      const { id, receivedAt } = row;
      if (side === "after" && row.status === "graded") {
        return { id, receivedAt, worth: row.afterScore, rejected: row.afterRejected };
      }
      const worth = row.beforeScore && scaleScore(row.beforeScore, row.previousMaxScore, maxScore);
      return { id, receivedAt, worth, rejected: row.beforeRejected };
    });
    return standingsOf([{ terms, attempts, override: null }], graceAvailable)[0].score;
  }
  const [before, after] = [grade("before"), grade("after")];
  return {
    ...person,
    before: toPointsOrNull(before),
    after: toPointsOrNull(after),
    change: toPoints((after ?? 0) - (before ?? 0)),
    override: toPointsOrNull(override?.score),
    waiting: rows.filter(({ status }) => status === "queued" || status === "running").length,
    failed: rows.filter(({ status }) => status === "error").length,
  };
}

function submissionRows({ name }: Member, rows: Row[], maxScore: number): RegradedSubmission[] {
  return rows.flatMap((row) => {
    const { id, userId, status, resultId, previousId, previousVersion } = row;
    // A team's submission is listed once, under its sender.
    if (status === null || resultId === null || !row.isSender) return [];
    const { worth, change } = compareScores(
      { score: row.beforeScore ?? 0, maxScore: row.previousMaxScore },
      { score: row.afterScore ?? 0, maxScore },
    );
    return {
      id,
      userId,
      name,
      receivedAt: new Date(row.receivedAt).toISOString(),
      status,
      resultId,
      previousId,
      previousVersion,
      previousMaxScore: toPoints(row.previousMaxScore),
      before: toPointsOrNull(row.beforeScore),
      worth: row.beforeScore === null ? null : worth,
      after: toPointsOrNull(row.afterScore),
      change: status === "graded" ? change : 0,
    };
  });
}

function changedFirst(a: BeforeAndAfter, b: BeforeAndAfter): number {
  const isSame = ({ before, after, change }: BeforeAndAfter): boolean =>
    change === 0 && (before === null) === (after === null);
  return Number(isSame(a)) - Number(isSame(b)) || a.change - b.change;
}

async function findPeople(regradeId: string): Promise<string[]> {
  const people = await readMany<{ id: string }>(Prisma.sql`
    SELECT DISTINCT owned."userId" AS id
    FROM "Result" r, LATERAL (SELECT "userId" FROM ${OWNED_SUBMISSIONS} s WHERE s.id = r."submissionId" OFFSET 0) owned
    WHERE "regradeId" = ${regradeId}::uuid`);
  return people.map(({ id }) => id);
}

async function readRowsByUser(regradeId: string, userIds: string[]): Promise<Map<string, Row[]>> {
  const rowsByUser = new Map<string, Row[]>(userIds.map((id) => [id, []]));
  const waiting = batchesOf(userIds, PEOPLE_PER_QUERY).values();
  async function readNext(): Promise<void> {
    for (const some of waiting)
      for (const row of await readRows(regradeId, some)) rowsByUser.get(row.userId)!.push(row);
  }
  // Postgres works on one batch while another is taken in.
  await Promise.all([readNext(), readNext()]);
  return rowsByUser;
}

/** Oldest first. For a submission that the regrade left out, `earlier` is the result that counted at the time. */
function readRows(regradeId: string, userIds: string[]): Promise<Row[]> {
  return readMany(Prisma.sql`
    SELECT s.id, s."userId", s."isSender", (extract(epoch FROM s."receivedAt") * 1000)::float8 AS "receivedAt",
      ${GRADING_STATUS} AS status, r.id AS "resultId", earlier.id AS "previousId", earlier.version AS "previousVersion",
      earlier."maxScore" AS "previousMaxScore", earlier.score AS "beforeScore", earlier.rejected AS "beforeRejected",
      coalesce(r.score, earlier.score) AS "afterScore", r.rejected IS TRUE AS "afterRejected"
    FROM "Regrade" g
    JOIN ${OWNED_SUBMISSIONS} s ON s."assignmentId" = g."assignmentId"
    LEFT JOIN LATERAL (
      SELECT * FROM (SELECT * FROM "Result" WHERE "submissionId" = s.id OFFSET 0) own WHERE "regradeId" = g.id) r ON true
    LEFT JOIN LATERAL (SELECT status FROM "Job" WHERE id = r.id OFFSET 0) j ON true
    JOIN LATERAL (
      SELECT e.id, e.score, e.rejected, v.version, v."maxScore"
      FROM "Result" e JOIN "SuiteVersion" v ON v.id = e."suiteVersionId"
      WHERE e."submissionId" = s.id AND coalesce(
        e.id = r."previousId",
        e."regradeId" IS NULL OR (SELECT status = 'done' AND "finishedAt" <= g."createdAt" FROM "Job" WHERE id = e.id))
      ORDER BY v.version DESC, e."regradeId" DESC NULLS LAST
      LIMIT 1
    ) earlier ON true
    WHERE g.id = ${regradeId}::uuid
      AND (r.id IS NOT NULL OR s."receivedAt" <= g."createdAt")
      AND s."userId" = ANY(${userIds}::uuid[])
    ORDER BY s."receivedAt", s.id`);
}
