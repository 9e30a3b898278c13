// What staff see of the grades that go to the LMS.
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { requireRole } from "../access/roles.ts";
import { findMembers } from "../courses/members.ts";
import { toPointsOrNull } from "../scores/scores.ts";
import { database } from "../storage/database.ts";
import { Prisma, type GradeReturn } from "../storage/generated/client.ts";
import { readMany } from "../storage/read-many.ts";
import { pageOf, type Page } from "../support/paging.ts";
import { IS_OWED, ofContext } from "./grade-queue.ts";
import { HOLDS, type Hold } from "./holds.ts";
import { requireLink } from "./link.ts";

/** In the order in which they need a look. */
const STATES = ["failed", "queued", "held", "sent"] as const;
export type SendState = (typeof STATES)[number];

const STATE = Prisma.sql`CASE WHEN ${IS_OWED} THEN CASE WHEN g.fault IS NULL THEN 'queued' ELSE 'failed' END
  WHEN g.hold IS NULL THEN 'sent' ELSE 'held' END`;

export interface AssignmentReturn extends Record<SendState, number> {
  id: string;
  title: string;
  /** How many the LMS has for it. With none, nothing is sent. */
  columns: number;
  /** The column's maximum, where the LMS scales the grades to it. */
  scaledTo: number | null;
  holds: { hold: Hold; reason: string; count: number }[];
}

/** Why nothing can be sent for now. */
export interface Outage {
  fault: string;
  retryAt: string | null;
}

function outageOf(state: GradeReturn | null): Outage | null {
  return state?.fault ? { fault: state.fault, retryAt: state.retryAt?.toISOString() ?? null } : null;
}

export interface ReturnSummary {
  includesHidden: boolean;
  /** There are changes that the counts do not show yet. */
  isBehind: boolean;
  outage: Outage | null;
  assignments: AssignmentReturn[];
}

export async function readReturnSummary(actor: Actor, courseId: string): Promise<ReturnSummary> {
  await requireRole(actor, courseId, "staff");
  const link = await requireLink(courseId);
  const change = await database().gradeChange.findFirst({ where: { courseId } });
  const state = await database().gradeReturn.findUnique({ where: { contextId: link.id } });
  const assignments = await database().assignment.findMany({
    where: { courseId },
    orderBy: { position: "asc" },
    select: { id: true, title: true, lmsColumns: true },
  });
  const groups = await database().$queryRaw<{ columnId: string; state: SendState; hold: Hold; count: number }[]>`
    SELECT "columnId", ${STATE} AS state, hold, count(*)::int FROM "LmsGrade" g
    WHERE ${ofContext(link.id)} AND (hold IS DISTINCT FROM 'not-enrolled' OR "sentScore" IS NOT NULL) GROUP BY 1, 2, 3`;
  return {
    includesHidden: state?.includesHidden ?? false,
    isBehind: !state || change !== null || state.compareAt <= new Date(),
    outage: outageOf(state),
    assignments: assignments.map(({ id, title, lmsColumns }) => {
      const own = groups.filter(({ columnId }) => lmsColumns.some((column) => column.id === columnId));
      const count = (state: SendState, hold?: Hold): number =>
        own.reduce((sum, one) => sum + (one.state === state && (!hold || one.hold === hold) ? one.count : 0), 0);
      const holds = (Object.keys(HOLDS) as Hold[]).map((hold) => ({
        hold,
        reason: HOLDS[hold],
        count: count("held", hold),
      }));
      const scaled = lmsColumns.find(
        ({ points, alignedTo }) => points && alignedTo && points !== toPointsOrNull(alignedTo),
      );
      return {
        id,
        title,
        columns: lmsColumns.length,
        scaledTo: scaled?.points ?? null,
        sent: count("sent"),
        queued: count("queued"),
        held: count("held"),
        failed: count("failed"),
        holds: holds.filter(({ count }) => count > 0),
      };
    }),
  };
}

/** Scores are in points. */
export interface SentGrade {
  columnId: string;
  userId: string;
  name: string;
  email: string;
  state: SendState;
  /** What the LMS should hold. Null for nothing, and then `reason` says why. */
  score: number | null;
  maxScore: number | null;
  reason: string | null;
  /** What it last took. The scores are null if that emptied the cell. */
  sentScore: number | null;
  sentMaxScore: number | null;
  sentAt: string | null;
  /** These two are for one that failed. There is no next try once it has been given up. */
  fault: string | null;
  nextTryAt: string | null;
}

export interface SentGrades {
  outage: Outage | null;
  grades: SentGrade[];
  page: Page;
}

type Row = Omit<SentGrade, "name" | "email" | "reason"> & { hold: Hold | null };

/** Failures come first, and then it goes by name. */
export async function readSentGrades(actor: Actor, assignmentId: string, wantedPage?: string): Promise<SentGrades> {
  const { id, courseId } = (await requireAssignment(actor, assignmentId, "staff")).assignment;
  const found = await readMany<Row>(Prisma.sql`
    SELECT "columnId", "userId", ${STATE} AS state, hold, score, "maxScore", "sentScore", "sentMaxScore", "sentAt", fault, "nextTryAt"
    FROM "LmsGrade" g WHERE "columnId" = ANY(ARRAY(SELECT id FROM "LmsColumn" WHERE "assignmentId" = ${id}::uuid))
      AND (hold IS DISTINCT FROM 'not-enrolled' OR "sentScore" IS NOT NULL) ORDER BY "columnId"`);
  const members = new Map((await findMembers(courseId)).map((member, rank) => [member.id, { ...member, rank }]));
  const rankOf = ({ state, userId }: Row): number => STATES.indexOf(state) * members.size + members.get(userId)!.rank;
  const { rows, page } = pageOf(
    found.filter(({ userId }) => members.has(userId)).sort((a, b) => rankOf(a) - rankOf(b)),
    wantedPage,
  );
  const grades = rows.map(({ hold, ...row }): SentGrade => {
    const { name, email } = members.get(row.userId)!;
    const hasFailed = row.state === "failed";
    return {
      ...row,
      name,
      email,
      reason: hold && HOLDS[hold],
      score: toPointsOrNull(row.score),
      maxScore: toPointsOrNull(row.maxScore),
      sentScore: toPointsOrNull(row.sentScore),
      sentMaxScore: toPointsOrNull(row.sentMaxScore),
      sentAt: row.sentAt && new Date(row.sentAt).toISOString(),
      fault: hasFailed ? row.fault : null,
      nextTryAt: hasFailed && row.nextTryAt ? new Date(row.nextTryAt).toISOString() : null,
    };
  });
  const state = await database().gradeReturn.findFirst({ where: { context: { courseId } } });
  return { grades, page, outage: outageOf(state) };
}
