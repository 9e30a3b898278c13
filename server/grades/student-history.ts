import type { Actor } from "../access/actor.ts";
import { isReleased } from "../access/assignments.ts";
import { OWNED_SUBMISSIONS } from "../access/credits.ts";
import { requireRole } from "../access/roles.ts";
import { requireMember, type Member } from "../courses/members.ts";
import { GRADING_STATUS, type GradingStatus } from "../grading/status.ts";
import { maxScoreOf, toPoints, toPointsOrNull } from "../scores/scores.ts";
import { Prisma } from "../storage/generated/client.ts";
import type { Counting } from "../storage/generated/enums.ts";
import { readMany } from "../storage/read-many.ts";
import { findSenders } from "../teams/senders.ts";
import { gradeOf, type Grade } from "./gradebook.ts";
import { loadStandings, type ListedAssignment, type StoredAttempt } from "./load-standings.ts";
import type { OverrideView } from "./overrides.ts";
import { graceDaysSpent, type Standing } from "./standing.ts";
import { courseTotalOf, findWorkedOn, isInTotal, type CourseTotal } from "./totals.ts";

export interface HistoryResult {
  id: string;
  status: GradingStatus;
  score: number | null;
  maxScore: number;
  suiteVersion: number;
  rejected: boolean;
  counts: boolean;
  regradeId: string | null;
}

export interface HistorySubmission {
  id: string;
  receivedAt: string;
  daysLate: number;
  /** The teammate who sent it. Absent if the student did. */
  sentBy?: string;
  /** It came after the deadlines as they are now, so it cannot count. */
  afterClose: boolean;
  /** Newest first. */
  results: HistoryResult[];
}

export interface AssignmentHistory extends Grade {
  id: string;
  title: string;
  maxScore: number;
  inTotal: boolean;
  counting: Counting;
  /** With the student's extension. */
  dueAt: string | null;
  extensionDays: number;
  override: OverrideView | null;
  /** Whether the student is shown an override by now. */
  seesOverride: boolean;
  /** The submission that makes the grade, or would without the override. `score` is `earned` less `penalty`. */
  counted: { submissionId: string; earned: number; graceDays: number; penalty: number; score: number } | null;
  /** Newest first. */
  submissions: HistorySubmission[];
}

export interface StudentHistory extends CourseTotal {
  student: Member;
  timeZone: string;
  graceDays: { allowed: number; spent: number };
  /** Those that have published tests. */
  assignments: AssignmentHistory[];
}

/** All that one member has submitted, and how each grade came about. Dropped members too. */
export async function readStudentHistory(actor: Actor, courseId: string, userId: string): Promise<StudentHistory> {
  await requireRole(actor, courseId, "staff");
  const student = await requireMember(courseId, userId);
  const standings = await loadStandings(courseId, { userId: student.id });
  const [workedOn, results] = await Promise.all([findWorkedOn(courseId), readResults(courseId, student.id)]);
  const senders = await findSenders(standings.assignments, student.id);
  const own = standings.of(student.id);
  const assignments = standings.assignments.flatMap((assignment, index) =>
    assignment.suiteVersions.length === 0
      ? []
      : {
          ...historyOf(assignment, own[index], results, senders),
          inTotal: isInTotal(assignment, own[index], workedOn),
        },
  );
  const total = courseTotalOf(standings.assignments, own, workedOn);
  const spent = graceDaysSpent(own);
  const { timeZone, graceDays: allowed } = standings.course;
  return { student, timeZone, ...total, graceDays: { allowed, spent }, assignments };
}

function historyOf(
  assignment: ListedAssignment,
  standing: Standing<StoredAttempt>,
  results: Map<string, HistoryResult[]>,
  senders: Map<string, string>,
): Omit<AssignmentHistory, "inTotal"> {
  const { terms, attempts, counted, override } = standing;
  return {
    id: assignment.id,
    title: assignment.title,
    maxScore: toPoints(maxScoreOf(assignment)),
    ...gradeOf(standing, assignment),
    counting: assignment.counting,
    dueAt: terms.dueAt?.toISOString() ?? null,
    extensionDays: terms.extensionDays,
    override: override && { score: toPoints(override.score), reason: override.reason },
    seesOverride: isReleased(assignment) && terms.sight(Date.now()) === "after-release",
    counted: counted && {
      submissionId: counted.attempt.id,
      earned: toPoints(counted.score + counted.penalty),
      graceDays: counted.graceDays,
      penalty: toPoints(counted.penalty),
      score: toPoints(counted.score),
    },
    submissions: attempts.toReversed().map(({ id, receivedAt }) => ({
      id,
      receivedAt: new Date(receivedAt).toISOString(),
      daysLate: terms.daysLate(receivedAt),
      sentBy: senders.get(id),
      afterClose: terms.isClosed(receivedAt),
      results: results.get(id) ?? [],
    })),
  };
}

/** By submission, newest first: in the order of `NEWEST_RESULT_FIRST`. */
async function readResults(courseId: string, userId: string): Promise<Map<string, HistoryResult[]>> {
  const rows = await readMany<HistoryResult & { submissionId: string }>(Prisma.sql`
    SELECT s.id AS "submissionId", result.*
    FROM ${OWNED_SUBMISSIONS} s JOIN "Assignment" a ON a.id = s."assignmentId", LATERAL (
      SELECT r.id, ${GRADING_STATUS} AS status, r.score, v."maxScore", v.version AS "suiteVersion", r.rejected,
        r.counts IS TRUE AS counts, r."regradeId"
      FROM "Result" r JOIN "Job" j ON j.id = r.id JOIN "SuiteVersion" v ON v.id = r."suiteVersionId"
      WHERE r."submissionId" = s.id OFFSET 0
    ) result
    WHERE a."courseId" = ${courseId}::uuid AND s."userId" = ${userId}::uuid
    ORDER BY "suiteVersion" DESC, "regradeId" DESC NULLS LAST`);
  const results = new Map<string, HistoryResult[]>(rows.map(({ submissionId }) => [submissionId, []]));
  for (const { submissionId, ...row } of rows) {
    results.get(submissionId)!.push({ ...row, score: toPointsOrNull(row.score), maxScore: toPoints(row.maxScore) });
  }
  return results;
}
