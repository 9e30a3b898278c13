import type { Actor } from "../access/actor.ts";
import type { AssignmentRow } from "../access/assignments.ts";
import { ownersOf, submissionsOf } from "../access/credits.ts";
import { checkClearance } from "../access/roles.ts";
import { requireSubmission } from "../access/submissions.ts";
import { findMembers, requireMember, type Member } from "../courses/members.ts";
import { loadTerms } from "../deadlines/load-terms.ts";
import { gradingStatus, type GradingStatus } from "../grading/status.ts";
import { toPoints, toPointsOrNull } from "../scores/scores.ts";
import { database } from "../storage/database.ts";

export interface ResultSummary {
  id: string;
  counts: boolean;
  status: GradingStatus;
  score: number | null;
  maxScore: number;
  suiteVersion: number;
  createdAt: string;
}

/** What staff know of a submission besides its report. */
export interface SubmissionRecord {
  /** Who sent it. */
  author: Member;
  /** The teammates whose it is too. */
  sharedWith: Member[];
  courseId: string;
  assignmentTitle: string;
  timeZone: string;
  /** Counts the author's submissions to the assignment from 1. */
  number: number;
  daysLate: number;
  /** Newest first. */
  results: ResultSummary[];
}

export async function readSubmissionRecord(actor: Actor, id: string): Promise<SubmissionRecord> {
  const { submission, assignment, role } = await requireSubmission(actor, id);
  checkClearance(role, "staff");
  const { assignmentId, userId, receivedAt } = submission;
  const [author, terms, ownIds, sharedWith, results] = await Promise.all([
    requireMember(assignment.courseId, userId),
    loadTerms(assignment, userId),
    submissionsOf(assignmentId, userId),
    findSharers(assignment, submission.id),
    database().result.findMany({
      where: { submissionId: id },
      orderBy: [{ job: { createdAt: "desc" } }, { id: "desc" }],
      omit: { report: true },
      include: {
        job: { select: { status: true, createdAt: true } },
        suiteVersion: { select: { version: true, maxScore: true } },
      },
    }),
  ]);
  return {
    author,
    sharedWith,
    courseId: assignment.courseId,
    assignmentTitle: assignment.title,
    timeZone: terms.timeZone,
    number: ownIds.indexOf(submission.id) + 1,
    daysLate: terms.daysLate(receivedAt.getTime()),
    results: results.map(({ id, counts, score, job, suiteVersion }) => ({
      id,
      counts: counts === true,
      status: gradingStatus({ score, job }),
      score: toPointsOrNull(score),
      maxScore: toPoints(suiteVersion.maxScore),
      suiteVersion: suiteVersion.version,
      createdAt: job.createdAt.toISOString(),
    })),
  };
}

async function findSharers({ courseId, teamMode }: AssignmentRow, submissionId: string): Promise<Member[]> {
  if (teamMode === "none") return [];
  const [, ...userIds] = (await ownersOf([submissionId])).get(submissionId)!;
  return findMembers(courseId, { userIds });
}
