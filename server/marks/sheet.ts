import type { Actor } from "../access/actor.ts";
import { loadTerms } from "../deadlines/load-terms.ts";
import { toPoints, totalPoints } from "../scores/scores.ts";
import { database } from "../storage/database.ts";
import type { Answer } from "../storage/generated/client.ts";
import { findAnswers } from "./answers.ts";
import { findStandingMarks, requireMarkedWork, type MarkedWork, type StandingMark } from "./marked-work.ts";
import { findSecondLooks } from "./second-looks.ts";
import { findRubric } from "./stored-rubric.ts";
import type { AnswerView, CommentView, MarkView, Question, Sheet } from "./views.ts";

export async function readSheet(actor: Actor, submissionId: string): Promise<Sheet> {
  return sheetOf(submissionId, await requireMarkedWork(actor, submissionId));
}

/** The caller checks access. */
export async function sheetOf(submissionId: string, work: MarkedWork): Promise<Sheet> {
  const { assignment, submissionIds } = work;
  const others = submissionIds.filter((id) => id !== submissionId);
  const [rubric, marks, comments, elsewhere, secondLooks] = await Promise.all([
    findRubric(assignment.id),
    findStandingMarks(submissionIds),
    findComments(submissionId),
    database().commentPlace.groupBy({ by: ["submissionId"], where: { submissionId: { in: others } } }),
    findSecondLooks({ submissionId: { in: submissionIds } }),
  ]);
  const criteria = rubric.criteria.map((criterion) => ({ ...criterion, mark: markView(marks.get(criterion.id)) }));
  const markedAt = Math.max(0, ...[...marks.values()].map(({ givenAt }) => givenAt.getTime()));
  return {
    submissionId,
    assignmentId: assignment.id,
    criteria,
    points: totalPoints(criteria.map(({ mark }) => mark?.points ?? 0)),
    maxPoints: totalPoints(criteria.map(({ points }) => points)),
    answers: await answerViews(work, rubric.questions, markedAt),
    comments,
    commentedElsewhere: others.filter((id) => elsewhere.some((place) => place.submissionId === id)),
    secondLooks,
  };
}

function markView(mark: StandingMark | undefined): MarkView | null {
  if (!mark) return null;
  const { id, submissionId, levelId, points, marker, givenAt } = mark;
  return { id, submissionId, levelId, points: toPoints(points), marker: marker.name, givenAt: givenAt.toISOString() };
}

async function findComments(submissionId: string): Promise<CommentView[]> {
  const rows = await database().$queryRaw<(Omit<CommentView, "createdAt"> & { createdAt: Date })[]>`
    SELECT c.id, c.text, c."isPrivate", c."createdAt", p.file, p.line, p."endLine",
      (SELECT name FROM "User" WHERE id = c."authorId") AS author,
      (SELECT count(*)::int FROM "CommentPlace" WHERE "commentId" = c.id) AS submissions
    FROM "CommentPlace" p JOIN "Comment" c ON c.id = p."commentId"
    WHERE p."submissionId" = ${submissionId}::uuid ORDER BY c."createdAt", c.id`;
  return rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() }));
}

async function answerViews(
  { assignment, owners }: MarkedWork,
  questions: Question[],
  markedAt: number,
): Promise<AnswerView[]> {
  if (questions.length === 0) return [];
  const byOwner = await Promise.all(owners.map((userId) => findAnswers(assignment.id, userId)));
  async function viewOf(question: Question): Promise<AnswerView> {
    const histories = byOwner
      .map((answers) => answers.filter(({ questionId }) => questionId === question.id))
      .filter((versions) => versions.length > 0);
    const holders = ([newest]: Answer[]): number => histories.filter(([other]) => other.id === newest.id).length;
    const versions = histories.toSorted((a, b) => holders(b) - holders(a)).at(0);
    const none = { text: "", savedAt: null, daysLate: 0, textWhenDue: null, otherTexts: [], changedSinceMarked: false };
    if (!versions) return { ...question, ...none };
    const [{ text, savedAt, userId }] = versions;
    const terms = await loadTerms(assignment, userId);
    const daysLate = terms.daysLate(savedAt.getTime());
    const onTime = versions.find((version) => terms.daysLate(version.savedAt.getTime()) === 0);
    return {
      ...question,
      text,
      savedAt: savedAt.toISOString(),
      daysLate,
      textWhenDue: daysLate > 0 ? (onTime?.text ?? "") : null,
      otherTexts: [...new Set(histories.map(([newest]) => newest.text))].filter((other) => other !== text),
      changedSinceMarked: markedAt > 0 && savedAt.getTime() > markedAt,
    };
  }
  return Promise.all(questions.map(viewOf));
}
