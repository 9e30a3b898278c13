import { z } from "zod";
import { toHundredths } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { ownersOf } from "../access/credits.ts";
import { audited } from "../audit/audited.ts";
import { parseInput } from "../input.ts";
import { EXPECTED, Refusal, wrongField } from "../refusal.ts";
import { toPoints, toPointsOrNull } from "../scores/scores.ts";
import type { Transaction } from "../storage/database.ts";
import type { Mark } from "../storage/generated/client.ts";
import { lockCourse } from "../storage/row-locks.ts";
import {
  describeWork,
  findMarks,
  isGivenTo,
  requireMarkedWork,
  shownMarkOf,
  standingMarkOf,
  type Owner,
  type ShownMark,
} from "./marked-work.ts";
import { sheetOf } from "./sheet.ts";
import { findRubric, POINTS, requireCriterion } from "./stored-rubric.ts";
import type { Criterion, Sheet } from "./views.ts";

const MARK = z.strictObject({
  levelId: z.string().nullish(),
  /** Null clears the mark. */
  points: POINTS.nullish(),
  /** The id of the mark that the sender saw. */
  replaces: z.string().nullable().default(null),
});

type Value = Pick<Mark, "points" | "levelId">;

/** Sets or clears one criterion's mark. It never replaces a mark that its sender has not seen. */
export async function setMark(actor: Actor, submissionId: string, criterionId: string, input: unknown): Promise<Sheet> {
  const work = await requireMarkedWork(actor, submissionId);
  const { id: assignmentId, courseId, title } = work.assignment;
  const sent = parseInput(MARK, input);
  await audited(actor, courseId, async (transaction, record) => {
    // The same lock as for a preview of moves, among which a mark would otherwise show, and for the rubric.
    await lockCourse(transaction, courseId);
    const criterion = requireCriterion(await findRubric(assignmentId, transaction), criterionId);
    const value = valueOf(sent, criterion);
    const marks = await findMarks([...work.markedFor, ...work.apart], transaction);
    const before = shownMarkOf(marks, criterionId, work.markedFor);
    if (isDone(before, value, submissionId)) return;
    if ((before?.id ?? null) !== sent.replaces) throw overtaken(criterion, before);

    if (value) {
      // A teammate who is marked apart keeps what they have. If that is the mark which this replaces, they get this one.
      const notFor = work.apart
        .filter((owner) => standingMarkOf(marks, criterionId, owner)?.submissionId !== submissionId)
        .map(({ id }) => id);
      await transaction.mark.deleteMany({ where: { submissionId, criterionId } });
      // Later than the one before, even by a clock that is behind.
      const givenAt = new Date(Math.max(Date.now(), (before?.givenAt.getTime() ?? 0) + 1));
      const outOf = toHundredths(criterion.points);
      await transaction.mark.create({
        data: { assignmentId, submissionId, criterionId, ...value, outOf, markerId: actor.id, givenAt, notFor },
      });
    } else {
      // The marks on earlier submissions go too, as one of those would otherwise stand again.
      const all = marks.filter((mark) => mark.criterionId === criterionId);
      await takeBack(transaction, all, work.markedFor);
    }
    const [was, is] = [before?.points, value?.points].map(toPointsOrNull);
    const what = `“${criterion.title}” in ${title} on ${await describeWork(transaction, courseId, [submissionId])}`;
    record({
      action: value ? "mark.set" : "mark.clear",
      summary: value ? `Gave ${is} of ${criterion.points} for ${what}.` : `Cleared the mark of ${was} for ${what}.`,
      details: { assignmentId, submissionId, criterionId, before: was, after: is },
    });
  });
  return sheetOf(submissionId, work);
}

/** Takes these marks from these people. One that is also somebody else's stays theirs. */
async function takeBack(transaction: Transaction, marks: Mark[], people: Owner[]): Promise<void> {
  const owners = await ownersOf(
    marks.map(({ submissionId }) => submissionId),
    transaction,
  );
  for (const mark of marks) {
    const losers = people.filter((person) => isGivenTo(mark, person)).map(({ id }) => id);
    if (losers.length === 0) continue;
    const [where, notFor] = [{ id: mark.id }, [...mark.notFor, ...losers]];
    if (owners.get(mark.submissionId)!.every((id) => notFor.includes(id))) await transaction.mark.delete({ where });
    else await transaction.mark.update({ where, data: { notFor } });
  }
}

function valueOf({ levelId, points }: z.output<typeof MARK>, criterion: Criterion): Value | null {
  if (typeof levelId === "string") {
    const level = criterion.levels.find(({ id }) => id === levelId);
    if (!level) throw wrongField("levelId", `“${criterion.title}” has no such level. The rubric may have changed.`);
    if ((points ?? level.points) !== level.points) throw wrongField("points", `That level gives ${level.points}.`);
    return { levelId, points: toHundredths(level.points) };
  }
  if (points === undefined) throw wrongField("points", "Give points, a levelId, or null to clear the mark.");
  if (points === null) return null;
  if (points > criterion.points) throw wrongField("points", `Give at most ${criterion.points}.`);
  return { levelId: null, points: toHundredths(points) };
}

/** It is as the sender wants it already, as after a request that is sent again. */
function isDone(mark: ShownMark | undefined, value: Value | null, submissionId: string): boolean {
  if (!mark || !value) return !mark && !value;
  const isSame = mark.points === value.points && mark.levelId === value.levelId;
  return isSame && mark.submissionId === submissionId && mark.isForAll;
}

function overtaken({ title }: Criterion, mark: ShownMark | undefined): Refusal {
  const change = mark ? `${mark.marker.name} has given ${toPoints(mark.points)}` : "Someone has cleared the mark";
  return new Refusal("conflict", `${change} for “${title}” since you last looked, so nothing was saved.`, EXPECTED);
}
