import { z } from "zod";
import { count, joinWords, toHundredths, totalHundredths } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited, type Review } from "../audit/audited.ts";
import { longText, parseInput, shortText } from "../input.ts";
import { EXPECTED, Refusal, wrongField } from "../refusal.ts";
import { toPoints } from "../scores/scores.ts";
import type { Transaction } from "../storage/database.ts";
import { lockAssignment, lockCourse } from "../storage/row-locks.ts";
import { storableJson } from "../storage/storable.ts";
import { applyRefits, findRefits, type Refit } from "./refit-marks.ts";
import { findRubric, POINTS } from "./stored-rubric.ts";
import type { Rubric } from "./views.ts";

const ID = z.string().regex(/^[\w-]{1,40}$/, "Use 1 to 40 letters, digits, hyphens or underscores");

function listOf<Item extends z.ZodType<{ id: string }>>(item: Item, most: number, what: string): z.ZodArray<Item> {
  return z
    .array(item)
    .max(most, `Use at most ${most} ${what}`)
    .refine((items) => new Set(items.map(({ id }) => id)).size === items.length, `Two ${what} have the same id`);
}

const CRITERION = z.strictObject({
  id: ID,
  title: shortText(),
  points: POINTS.refine((points) => points > 0, "Give more than 0 points"),
  guidance: longText(5000).default(""),
  levels: listOf(z.strictObject({ id: ID, label: shortText(), points: POINTS }), 9, "levels").default([]),
});

const RUBRIC = z.strictObject({
  revision: z.int32().min(0),
  criteria: listOf(CRITERION, 30, "criteria"),
  questions: listOf(
    z.strictObject({ id: ID, prompt: longText(5000).trim().min(1, "It must not be empty") }),
    20,
    "questions",
  ),
  existing: z.enum(["keep", "rescale"]).optional(),
});

export async function readRubric(actor: Actor, assignmentId: string): Promise<Rubric> {
  await requireAssignment(actor, assignmentId, "staff");
  return findRubric(assignmentId);
}

/** A change that touches marks or answers is refused, with what it touches, until `existing` says what to do. */
export async function saveRubric(actor: Actor, assignmentId: string, input: unknown, review?: Review): Promise<Rubric> {
  const { courseId, title } = (await requireAssignment(actor, assignmentId, "staff")).assignment;
  const { existing, ...sent } = parseInput(RUBRIC, input);
  checkLevels(sent);
  return audited(
    actor,
    courseId,
    async (transaction, record) => {
      await lockCourse(transaction, courseId);
      await lockAssignment(transaction, assignmentId);
      const before = await findRubric(assignmentId, transaction);
      if (contentOf(before) === contentOf(sent)) return before;
      if (before.revision !== sent.revision) {
        const message = "Someone has changed the rubric since you last looked, so nothing was saved.";
        throw new Refusal("conflict", message, EXPECTED);
      }
      const refits = await findRefits(transaction, assignmentId, before.criteria, sent.criteria);
      if (!existing) refuseIfTouching(refits, await countDroppedAnswers(transaction, assignmentId, before, sent));
      const marks = await applyRefits(transaction, refits, existing ?? "keep");

      const after = { ...sent, revision: before.revision + 1 };
      const { revision, criteria, questions } = after;
      const values = { revision, criteria: storableJson(criteria), questions: storableJson(questions) };
      await transaction.rubric.upsert({ where: { assignmentId }, create: { assignmentId, ...values }, update: values });
      const rubricPoints = totalHundredths(criteria.map(({ points }) => points));
      await transaction.assignment.update({ where: { id: assignmentId }, data: { rubricPoints } });
      const moved = marks.length > 0 ? ` That changed or removed ${count(marks.length, "mark")}.` : "";
      record({
        action: "rubric.save",
        summary: `Saved the rubric of ${title}, with ${count(toPoints(rubricPoints), "point")} and ${count(questions.length, "question")}.${moved}`,
        details: { assignmentId, before, after, marks },
      });
      return after;
    },
    review,
  );
}

function contentOf({ criteria, questions }: Rubric): string {
  return JSON.stringify([criteria, questions]);
}

function checkLevels({ criteria }: Rubric): void {
  for (const [index, { levels, points }] of criteria.entries()) {
    const over = levels.findIndex((level) => toHundredths(level.points) > toHundredths(points));
    if (over !== -1) {
      throw wrongField(`criteria.${index}.levels.${over}.points`, `Give at most ${points}, the criterion's points.`);
    }
  }
}

/** How many of the questions that go have an answer. */
async function countDroppedAnswers(
  transaction: Transaction,
  assignmentId: string,
  before: Rubric,
  after: Rubric,
): Promise<number> {
  const dropped = before.questions.map(({ id }) => id).filter((id) => !after.questions.some((kept) => kept.id === id));
  const where = { assignmentId, questionId: { in: dropped }, text: { not: "" } };
  return (await transaction.answer.groupBy({ by: ["questionId"], where })).length;
}

function refuseIfTouching(refits: Refit[], answeredQuestions: number): void {
  const effects = refits.map(({ before, after, marks }) =>
    after
      ? `changes the points behind ${count(marks.length, "mark")} for “${before.title}”`
      : `deletes ${count(marks.length, "mark")} for “${before.title}”`,
  );
  if (answeredQuestions > 0) effects.push(`hides the answers to ${count(answeredQuestions, "question")}`);
  if (effects.length === 0) return;
  const message = `This ${joinWords(effects)}, so nothing was saved. To go on, choose whether marks keep their points or are rescaled.`;
  throw new Refusal("conflict", message, "existing");
}
