// What a student sees of their marking. It is built field by field, and holds no marker's name, guidance or note.
import { filesOf, type SourceFile } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment, type AssignmentAccess } from "../access/assignments.ts";
import { submissionsOf } from "../access/credits.ts";
import { isStaff } from "../access/roles.ts";
import { loadOwnWork, type OwnWork, type Progress } from "../grades/own-work.ts";
import { notFound } from "../refusal.ts";
import { toPoints } from "../scores/scores.ts";
import { database } from "../storage/database.ts";
import { ownAnswersOf, type OwnAnswer } from "./answers.ts";
import { findMarks, standingMarkOf } from "./marked-work.ts";
import { findSecondLooks } from "./second-looks.ts";
import { findRubric } from "./stored-rubric.ts";
import type { Lines, SecondLookView } from "./views.ts";

export interface OwnMark {
  points: number;
  /** The label of the level that was given. */
  level: string | null;
  submissionId: string;
  /** Counts the student's submissions from 1. */
  submissionNumber: number;
  /** Another submission has come since it was given. */
  isForEarlier: boolean;
}

export interface OwnComment extends Lines {
  id: string;
  text: string;
}

export interface CommentedSubmission {
  id: string;
  number: number;
  files: SourceFile[];
  comments: OwnComment[];
}

export interface ReleasedFeedback {
  criteria: { id: string; title: string; points: number; mark: OwnMark | null }[];
  answers: OwnAnswer[];
  /** Those that have comments, newest first. */
  submissions: CommentedSubmission[];
  secondLooks: SecondLookView[];
  /** The student's last submission. Null if they have none, or may not ask for a second look. */
  askOn: string | null;
}

export interface Feedback {
  title: string;
  timeZone: string;
  progress: Progress;
  /** Null until grades are released and the assignment has closed for the student and their teammates. */
  released: ReleasedFeedback | null;
}

/** The actor's own. */
export async function readFeedback(actor: Actor, assignmentId: string): Promise<Feedback> {
  const access = await requireAssignment(actor, assignmentId, "member");
  const { assignment, role } = access;
  const { works } = await loadOwnWork(actor, assignment.courseId, role, assignmentId);
  const work = works.find((own) => own.assignment.id === assignmentId);
  if (!work) throw notFound("assignment");
  return {
    title: assignment.title,
    timeZone: assignment.course.timeZone,
    progress: work.progress,
    released: seesMarks(access) ? await releasedFeedbackOf(actor, access, work) : null,
  };
}

/** Whether the actor has marks or comments to read. The caller checks access. */
export async function hasFeedback(actor: Actor, access: AssignmentAccess): Promise<boolean> {
  if (isStaff(access.role) || !seesMarks(access)) return false;
  if (access.assignment.rubricPoints > 0) return true;
  const own = await submissionsOf(access.assignment.id, actor.id);
  const where = { submissionId: { in: own }, comment: { isPrivate: false } };
  return (await database().commentPlace.count({ where })) > 0;
}

function seesMarks({ role, terms }: AssignmentAccess): boolean {
  return isStaff(role) || terms.sight(Date.now()) === "after-release";
}

async function releasedFeedbackOf(actor: Actor, access: AssignmentAccess, work: OwnWork): Promise<ReleasedFeedback> {
  const { attempts, marks: inGrade } = work.standing;
  const ids = attempts.map(({ id }) => id);
  const owner = { id: actor.id, submissionIds: inGrade ? ids : [] };
  const [rubric, marks, { answers }, submissions, secondLooks] = await Promise.all([
    findRubric(access.assignment.id),
    findMarks([owner]),
    ownAnswersOf(actor, access),
    findCommented(ids),
    findSecondLooks({ submissionId: { in: ids } }),
  ]);
  const criteria = rubric.criteria.map(({ id, title, points, levels }) => {
    const given = standingMarkOf(marks, id, owner);
    const mark = given && {
      points: toPoints(given.points),
      level: levels.find((level) => level.id === given.levelId)?.label ?? null,
      submissionId: given.submissionId,
      submissionNumber: ids.indexOf(given.submissionId) + 1,
      isForEarlier: attempts.at(-1)!.receivedAt > given.givenAt.getTime(),
    };
    return { id, title, points, mark: mark ?? null };
  });
  const mayAsk = !isStaff(access.role) && !access.archived;
  return { criteria, answers, submissions, secondLooks, askOn: (mayAsk && ids.at(-1)) || null };
}

/** `ids` are oldest first. */
async function findCommented(ids: string[]): Promise<CommentedSubmission[]> {
  const places = await database().commentPlace.findMany({
    where: { submissionId: { in: ids }, comment: { isPrivate: false } },
    orderBy: { comment: { createdAt: "asc" } },
    include: { comment: { select: { text: true } } },
  });
  const submissions = await database().submission.findMany({
    where: { id: { in: places.map(({ submissionId }) => submissionId) } },
    select: { id: true, source: true },
  });
  return submissions
    .map(({ id, source }) => ({
      id,
      number: ids.indexOf(id) + 1,
      files: filesOf(source),
      comments: places
        .filter(({ submissionId }) => submissionId === id)
        .map(({ commentId, comment, file, line, endLine }) => ({
          id: commentId,
          text: comment.text,
          file,
          line,
          endLine,
        })),
    }))
    .sort((a, b) => b.number - a.number);
}
