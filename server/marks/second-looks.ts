import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { submissionsOf } from "../access/credits.ts";
import { isStaff } from "../access/roles.ts";
import { requireSubmission } from "../access/submissions.ts";
import { audited } from "../audit/audited.ts";
import { parseEdit, refuseStale } from "../edits.ts";
import { longText, parseInput } from "../input.ts";
import { notFound, Refusal } from "../refusal.ts";
import { database, takeAdvisoryLock } from "../storage/database.ts";
import type { Prisma, SecondLook } from "../storage/generated/client.ts";
import { lockAssignment } from "../storage/row-locks.ts";
import { checkedId } from "../storage/storable.ts";
import { describeWork } from "./marked-work.ts";
import { findRubric, requireCriterion } from "./stored-rubric.ts";
import type { SecondLookView } from "./views.ts";

const TEXT = longText(5000).trim().min(1, "It must not be empty");
const REQUEST = z.strictObject({ criterionId: z.string().nullable().default(null), reason: TEXT });

/** For each criterion, and for the whole: a request, and two replies to its answer. */
const MOST_REQUESTS = 3;

/** By a student whose marks are released. They and their team have one open request at a time for each criterion. */
export async function askForSecondLook(actor: Actor, submissionId: string, input: unknown): Promise<SecondLookView> {
  const { assignment, role, sight } = await requireSubmission(actor, submissionId);
  const { id: assignmentId, courseId, title } = assignment;
  if (isStaff(role)) throw new Refusal("forbidden", "Only a student may ask for a second look.");
  if (sight !== "after-release") throw new Refusal("conflict", "You can ask once your marks are released.");
  const { criterionId, reason } = parseInput(REQUEST, input);
  const criterion = criterionId === null ? null : requireCriterion(await findRubric(assignmentId), criterionId);
  const own = await submissionsOf(assignmentId, actor.id);
  return audited(actor, courseId, async (transaction, record) => {
    await takeAdvisoryLock(transaction, `second looks ${assignmentId}`);
    const earlier = await transaction.secondLook.findMany({ where: { submissionId: { in: own }, criterionId } });
    const open = earlier.find(({ answer }) => answer === null);
    if (open?.reason === reason) return viewOf(open);
    if (open) throw new Refusal("conflict", "A request about this is still open. Wait for its answer.");
    if (earlier.length >= MOST_REQUESTS) {
      throw new Refusal("conflict", `This has had ${MOST_REQUESTS} second looks. Speak to your course's staff.`);
    }
    const asked = await transaction.secondLook.create({
      data: { submissionId, userId: actor.id, criterionId, reason },
    });
    record({
      action: "second-look.ask",
      summary: `Asked for a second look at ${criterion ? `“${criterion.title}” in ` : ""}${title}.`,
      details: { assignmentId, submissionId, secondLookId: asked.id, criterionId, reason },
    });
    return viewOf(asked);
  });
}

/** The open ones first, and the oldest of each kind. */
export async function listSecondLooks(actor: Actor, assignmentId: string): Promise<{ secondLooks: SecondLookView[] }> {
  await requireAssignment(actor, assignmentId, "staff");
  const all = await findSecondLooks({ submission: { assignmentId } });
  return { secondLooks: all.sort((a, b) => Number(a.answer !== null) - Number(b.answer !== null)) };
}

/** It changes no mark. To change an answer, send the one that it replaces in `expected`. */
export async function answerSecondLook(actor: Actor, id: string, input: unknown): Promise<SecondLookView> {
  const request = await database().secondLook.findUnique({
    where: { id: checkedId(id, "request") },
    select: { submissionId: true, submission: { select: { assignmentId: true } } },
  });
  if (!request) throw notFound("request");
  const { submissionId } = request;
  const { assignment } = await requireAssignment(actor, request.submission.assignmentId, "staff", "request");
  const { id: assignmentId, courseId, title } = assignment;
  const { changes, expected } = parseEdit(z.strictObject({ answer: TEXT }), input);
  return audited(actor, courseId, async (transaction, record) => {
    await lockAssignment(transaction, assignmentId);
    const before = await transaction.secondLook.findUniqueOrThrow({ where: { id } });
    refuseStale({ changes, expected: { answer: null, ...expected } }, before, { answer: "answer" });
    if (before.answer === changes.answer) return viewOf(before);
    const data = { ...changes, answeredById: actor.id, answeredAt: new Date() };
    const work = await describeWork(transaction, courseId, [submissionId]);
    record({
      action: "second-look.answer",
      summary: `Answered a request for a second look at ${work} in ${title}.`,
      details: { assignmentId, submissionId, secondLookId: id, before: before.answer, after: changes.answer },
    });
    return viewOf(await transaction.secondLook.update({ where: { id }, data }));
  });
}

/** Oldest first. The caller checks access. */
export async function findSecondLooks(where: Prisma.SecondLookWhereInput): Promise<SecondLookView[]> {
  return (await database().secondLook.findMany({ where, orderBy: [{ askedAt: "asc" }, { id: "asc" }] })).map(viewOf);
}

function viewOf({ id, submissionId, criterionId, reason, askedAt, answer, answeredAt }: SecondLook): SecondLookView {
  const times = { askedAt: askedAt.toISOString(), answeredAt: answeredAt?.toISOString() ?? null };
  return { id, submissionId, criterionId, reason, answer, ...times };
}
