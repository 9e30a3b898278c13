// Written answers. Saving one hands it in, so they need no submission of their own and cost no attempt.
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { checkNotArchived } from "../access/archive.ts";
import { requireAssignment, type AssignmentAccess, type AssignmentRow } from "../access/assignments.ts";
import { isStaff } from "../access/roles.ts";
import { longText, parseInput } from "../input.ts";
import { EXPECTED, notFound, Refusal } from "../refusal.ts";
import { database, transactionWithLock, type Transaction } from "../storage/database.ts";
import type { Answer } from "../storage/generated/client.ts";
import { findTeamOf, type Seated } from "../teams/teammates.ts";
import { formatTime } from "../terms/format-time.ts";
import { findRubric } from "./stored-rubric.ts";
import type { Question } from "./views.ts";

export interface OwnAnswer extends Question {
  text: string;
  /** Send it as `replaces` to change the answer. Null before the first save. */
  version: string | null;
  savedAt: string | null;
  /** What the actor last wrote themselves, where a teammate's text has taken its place. */
  replacedText: string | null;
}

/** What a student is asked, and how it will be marked. */
export interface OwnAnswers {
  userId: string;
  answers: OwnAnswer[];
  criteria: { id: string; title: string; points: number }[];
  /** Whether answers can still be changed. */
  isOpen: boolean;
}

type Writer = Pick<Seated, "id" | "terms">;

const SAVE = z.strictObject({ text: longText(20_000), replaces: z.string().nullable().default(null) });

export async function readOwnAnswers(actor: Actor, assignmentId: string): Promise<OwnAnswers> {
  return ownAnswersOf(actor, await requireAssignment(actor, assignmentId, "member"));
}

/** The caller checks access. */
export async function ownAnswersOf({ id: userId }: Actor, access: AssignmentAccess): Promise<OwnAnswers> {
  const { assignment, role, terms, archived } = access;
  const { criteria, questions } = await findRubric(assignment.id);
  const versions = questions.length > 0 ? await findHandedIn(assignment.id, { id: userId, terms }) : [];
  return {
    userId,
    answers: questions.map((question) => ownAnswerOf(question, versions, userId)),
    criteria: criteria.map(({ id, title, points }) => ({ id, title, points })),
    isOpen: !archived && (isStaff(role) || !terms.isClosed(Date.now())),
  };
}

function ownAnswerOf({ id, prompt }: Question, all: Answer[], userId: string): OwnAnswer {
  const versions = all.filter(({ questionId }) => questionId === id);
  const [newest, own] = [versions.at(0), versions.find((version) => version.userId === userId)];
  return {
    id,
    prompt,
    text: newest?.text ?? "",
    version: newest?.id ?? null,
    savedAt: newest?.savedAt.toISOString() ?? null,
    replacedText: own?.text && own.text !== newest?.text ? own.text : null,
  };
}

/** It never replaces a version that its sender has not seen, be that a teammate's or another tab's. */
export async function saveAnswer(
  actor: Actor,
  assignmentId: string,
  questionId: string,
  input: unknown,
  receivedAt = new Date(),
): Promise<OwnAnswer> {
  const { assignment, role, terms, archived } = await requireAssignment(actor, assignmentId, "member");
  const { text, replaces } = parseInput(SAVE, input);
  const question = (await findRubric(assignmentId)).questions.find(({ id }) => id === questionId);
  if (!question) throw notFound("question");
  const team = await teamOf(assignment, { id: actor.id, terms });
  const owners = team.map(({ id }) => id).sort();
  return transactionWithLock(`answer ${assignmentId} ${owners[0]}`, async (transaction) => {
    const versions = await findAnswers(assignmentId, actor.id, transaction);
    const last = versions.find((version) => version.questionId === questionId);
    if (text === (last?.text ?? "")) return ownAnswerOf(question, versions, actor.id);
    checkNotArchived({ archived });
    if (!isStaff(role) && terms.isClosed(receivedAt.getTime())) {
      throw new Refusal("conflict", `This assignment closed on ${formatTime(terms.closesAt!, terms.timeZone)}.`);
    }
    if ((last?.id ?? null) !== replaces) {
      throw new Refusal("conflict", "This answer has changed since you last looked, so nothing was saved.", EXPECTED);
    }
    // A version stays if it is someone else's too, or is what stood at any member's due time, late day's end or close.
    const stageOf = (time: Date): string =>
      team.map((member) => [member.terms.daysLate(time.getTime()), member.terms.isClosed(time.getTime())]).join();
    if (
      last?.userId === actor.id &&
      `${last.owners}` === `${owners}` &&
      stageOf(last.savedAt) === stageOf(receivedAt)
    ) {
      await transaction.answer.delete({ where: { id: last.id } });
    }
    const savedAt = new Date(Math.max(receivedAt.getTime(), (last?.savedAt.getTime() ?? 0) + 1));
    const data = { assignmentId, questionId, userId: actor.id, owners, text, savedAt };
    return ownAnswerOf(question, [await transaction.answer.create({ data })], actor.id);
  });
}

/** Without what a teammate with an extension wrote after the assignment had closed for this person. The caller checks access. */
export async function findHandedIn(assignmentId: string, { id, terms }: Writer): Promise<Answer[]> {
  const versions = await findAnswers(assignmentId, id);
  return versions.filter(({ userId, savedAt }) => userId === id || !terms.isClosed(savedAt.getTime()));
}

/**
 * Every version that the person wrote, or that a teammate wrote while they were in the team, newest first. Joining a
 * team shows nothing from before, or a student could go from team to team to read answers.
 */
function findAnswers(assignmentId: string, userId: string, reader: Transaction = database()): Promise<Answer[]> {
  return reader.answer.findMany({
    where: { assignmentId, owners: { has: userId } },
    orderBy: [{ savedAt: "desc" }, { id: "desc" }],
  });
}

/** The person and their teammates. */
async function teamOf(assignment: AssignmentRow, person: Writer): Promise<Writer[]> {
  const team = assignment.teamMode === "none" ? null : await findTeamOf(database(), assignment, person.id);
  return team?.members.some(({ id }) => id === person.id) ? team.members : [person];
}
