import type { Actor } from "../accounts/users.ts";
import { requireRole } from "../courses/access.ts";
import { bestScore, maxScoreFor, scoreFor } from "../grades/scores.ts";
import { notFound } from "../refusal.ts";
import { database } from "../storage/database.ts";
import { checkedId } from "../storage/storable.ts";
import type { SubmissionStatus } from "../submissions/views.ts";
import { LATEST_SUITE } from "./suite-versions.ts";

export interface SubmissionSummary {
  id: string;
  /** Counts the actor's submissions to this assignment from 1. */
  number: number;
  receivedAt: string;
  status: SubmissionStatus;
  score: number | null;
  maxScore: number;
}

export interface OpenAssignment {
  id: string;
  courseTitle: string;
  title: string;
  statement: string;
  starter: string;
  bestScore: number | null;
  maxScore: number;
  /** The actor's own, newest first. */
  submissions: SubmissionSummary[];
}

export async function openAssignment(actor: Actor, id: string): Promise<OpenAssignment> {
  const assignment = await database().assignment.findUnique({
    where: { id: checkedId(id, "assignment") },
    include: { course: true, suiteVersions: LATEST_SUITE },
  });
  if (!assignment) throw notFound("assignment");
  const role = await requireRole(actor, assignment.courseId, "member", "assignment");
  const results = await database().result.findMany({
    where: { counts: true, submission: { assignmentId: id, userId: actor.id } },
    orderBy: [{ submission: { receivedAt: "desc" } }, { submissionId: "desc" }],
    select: {
      status: true,
      score: true,
      visibleScore: true,
      submission: { select: { id: true, receivedAt: true } },
      suiteVersion: { select: { maxScore: true, visibleMaxScore: true } },
    },
  });
  const submissions = results.map((result, index) => ({
    id: result.submission.id,
    number: results.length - index,
    receivedAt: result.submission.receivedAt.toISOString(),
    status: result.status,
    score: scoreFor(role, result),
    maxScore: maxScoreFor(role, result.suiteVersion),
  }));
  return {
    id,
    courseTitle: assignment.course.title,
    title: assignment.title,
    statement: assignment.statement,
    starter: assignment.starter,
    bestScore: bestScore(submissions.map(({ score }) => score)),
    maxScore: maxScoreFor(role, assignment.suiteVersions[0]),
    submissions,
  };
}
