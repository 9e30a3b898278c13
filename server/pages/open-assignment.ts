import type { Actor } from "../access/actor.ts";
import { requireAssignment, type AssignmentRow } from "../access/assignments.ts";
import { isStaff, type Role } from "../access/roles.ts";
import { readOffer, type Offer } from "../assignments/offer.ts";
import { requireMember } from "../courses/members.ts";
import { countingMarksOf, type CountingMark } from "../grades/counting-marks.ts";
import { loadOwnWork, type Progress } from "../grades/own-work.ts";
import type { GradingStatus } from "../grading/status.ts";
import { notFound } from "../refusal.ts";
import { maxScoreInSight, toPoints } from "../scores/scores.ts";
import { readOwnTeam, type OwnTeam } from "../teams/own-team.ts";
import { findSenders } from "../teams/senders.ts";

export interface SubmissionSummary {
  id: string;
  /** Counts the person's submissions to this assignment from 1. */
  number: number;
  receivedAt: string;
  /** The teammate who sent it. Absent if the person did. */
  sentBy?: string;
  daysLate: number;
  status: GradingStatus;
  /** Before any penalty. */
  score: number | null;
  maxScore: number;
  /** Whether it counts, or why not where its score would suggest that it does. */
  mark: CountingMark | null;
}

export interface OpenAssignment extends Progress, Offer {
  id: string;
  courseTitle: string;
  timeZone: string;
  isStaff: boolean;
  title: string;
  /** The assignment's short name. */
  name: string;
  /** One person's, newest first. */
  submissions: SubmissionSummary[];
  hasTeams: boolean;
  /** For a student, in an assignment that has teams. */
  team?: OwnTeam;
}

export interface MemberHistory extends OpenAssignment {
  courseId: string;
  author: { id: string; name: string };
}

/** With the actor's own work. */
export async function openAssignment(actor: Actor, id: string): Promise<OpenAssignment> {
  const { assignment, role } = await requireAssignment(actor, id, "member");
  return withWorkOf(actor, assignment, role);
}

/** With another member's work, scored on all tests. */
export async function openHistory(actor: Actor, id: string, userId: string): Promise<MemberHistory> {
  const { assignment, role } = await requireAssignment(actor, id, "staff");
  const { courseId } = assignment;
  const member = await requireMember(courseId, userId);
  return { ...(await withWorkOf(member, assignment, role)), courseId, author: { id: member.id, name: member.name } };
}

/** The caller checks access. */
export async function withWorkOf(
  author: Pick<Actor, "id">,
  assignment: AssignmentRow,
  role: Role,
): Promise<OpenAssignment> {
  const [{ works }, offer, senders, team] = await Promise.all([
    loadOwnWork(author, assignment.courseId, role, assignment.id),
    readOffer(assignment),
    findSenders([assignment], author.id),
    isStaff(role) ? undefined : readOwnTeam(assignment, author.id),
  ]);
  const work = works.find((own) => own.assignment.id === assignment.id);
  if (!work) throw notFound("assignment");
  const { standing, sight, progress, contenders } = work;
  const marks = countingMarksOf(standing, contenders);
  const maxScores = new Map(
    work.assignment.suiteVersions.map((suite) => [suite.id, toPoints(maxScoreInSight(suite, sight))]),
  );
  const submissions = standing.attempts.map(({ id, receivedAt, status, score, suiteVersionId }, index) => ({
    id,
    number: index + 1,
    receivedAt: new Date(receivedAt).toISOString(),
    sentBy: senders.get(id),
    daysLate: standing.terms.daysLate(receivedAt),
    status,
    score: score === null ? null : toPoints(score),
    maxScore: maxScores.get(suiteVersionId)!,
    mark: marks[index],
  }));
  return {
    id: assignment.id,
    courseTitle: assignment.course.title,
    timeZone: assignment.course.timeZone,
    isStaff: isStaff(role),
    title: assignment.title,
    name: assignment.name,
    ...offer,
    ...progress,
    submissions: submissions.reverse(),
    hasTeams: assignment.teamMode !== "none",
    team,
  };
}
