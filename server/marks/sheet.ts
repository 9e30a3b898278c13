import type { Actor } from "../access/actor.ts";
import { loadTerms } from "../deadlines/load-terms.ts";
import { toPoints, totalPoints } from "../scores/scores.ts";
import { database } from "../storage/database.ts";
import type { Answer } from "../storage/generated/client.ts";
import type { Terms } from "../terms/terms.ts";
import { findHandedIn } from "./answers.ts";
import {
  findMarks,
  requireMarkedWork,
  shownMarkOf,
  submissionIdsOf,
  type MarkedWork,
  type ShownMark,
} from "./marked-work.ts";
import { findSecondLooks } from "./second-looks.ts";
import { findRubric } from "./stored-rubric.ts";
import type { AnswerView, CommentView, MarkView, Question, Sheet } from "./views.ts";

export async function readSheet(actor: Actor, submissionId: string): Promise<Sheet> {
  return sheetOf(submissionId, await requireMarkedWork(actor, submissionId));
}

/** The caller checks access. */
export async function sheetOf(submissionId: string, work: MarkedWork): Promise<Sheet> {
  const { assignment, markedFor } = work;
  const submissionIds = submissionIdsOf(markedFor);
  const others = submissionIds.filter((id) => id !== submissionId);
  const [rubric, marks, comments, elsewhere, secondLooks] = await Promise.all([
    findRubric(assignment.id),
    findMarks(markedFor),
    findComments(submissionId),
    database().commentPlace.groupBy({ by: ["submissionId"], where: { submissionId: { in: others } } }),
    findSecondLooks({ submissionId: { in: submissionIds } }),
  ]);
  const shown = rubric.criteria.map(({ id }) => shownMarkOf(marks, id, markedFor));
  const criteria = rubric.criteria.map((criterion, index) => ({ ...criterion, mark: markView(shown[index]) }));
  const markedAt = Math.max(0, ...shown.map((mark) => mark?.givenAt.getTime() ?? 0));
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

function markView(mark: ShownMark | undefined): MarkView | null {
  if (!mark) return null;
  const { id, submissionId, levelId, isForAll, marker } = mark;
  const [points, givenAt] = [toPoints(mark.points), mark.givenAt.toISOString()];
  return { id, submissionId, levelId, points, isForAll, marker: marker.name, givenAt };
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

/** One person's answers, newest first. */
interface History {
  terms: Terms;
  versions: Answer[];
}

async function answerViews(
  { assignment, markedFor }: MarkedWork,
  questions: Question[],
  markedAt: number,
): Promise<AnswerView[]> {
  if (questions.length === 0) return [];
  const histories = await Promise.all(
    markedFor.map(async ({ id }): Promise<History> => {
      const terms = await loadTerms(assignment, id);
      return { terms, versions: await findHandedIn(assignment.id, { id, terms }) };
    }),
  );
  return questions.map((question) => answerView(question, histories, markedAt));
}

/** Shows the text that most of them have, and is as late as it is for the one of those whose due time is earliest. */
function answerView(question: Question, all: History[], markedAt: number): AnswerView {
  const histories = all
    .map(({ terms, versions }) => ({
      terms,
      versions: versions.filter(({ questionId }) => questionId === question.id),
    }))
    .filter(({ versions }) => versions.length > 0);
  const holders = ({ versions: [newest] }: History): number =>
    histories.filter(({ versions: [other] }) => other.id === newest.id).length;
  const shown = histories
    .toSorted((a, b) => holders(b) - holders(a) || a.terms.extensionDays - b.terms.extensionDays)
    .at(0);
  const none = { text: "", savedAt: null, daysLate: 0, textWhenDue: null, otherTexts: [], changedSinceMarked: false };
  if (!shown) return { ...question, ...none };
  const { terms, versions } = shown;
  const [{ text, savedAt }] = versions;
  const daysLate = terms.daysLate(savedAt.getTime());
  const onTime = versions.find((version) => terms.daysLate(version.savedAt.getTime()) === 0);
  return {
    ...question,
    text,
    savedAt: savedAt.toISOString(),
    daysLate,
    textWhenDue: daysLate > 0 ? (onTime?.text ?? "") : null,
    otherTexts: [...new Set(histories.map(({ versions: [newest] }) => newest.text))].filter((other) => other !== text),
    changedSinceMarked: markedAt > 0 && savedAt.getTime() > markedAt,
  };
}
