import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireAssignment, type AssignmentRow } from "../access/assignments.ts";
import { audited } from "../audit/audited.ts";
import { differences } from "../audit/differences.ts";
import { parseEdit, refuseStale } from "../edits.ts";
import { longText, parseInput } from "../input.ts";
import { notFound, Refusal } from "../refusal.ts";
import { database, takeAdvisoryLock, type Transaction } from "../storage/database.ts";
import type { Comment } from "../storage/generated/client.ts";
import { checkedId } from "../storage/storable.ts";
import { checkPlaces, PLACES } from "./comment-places.ts";
import { describeWork } from "./marked-work.ts";

export interface UsedComment extends Pick<Comment, "id" | "text" | "isPrivate"> {
  submissions: number;
}

const TEXT = longText(5000).trim().min(1, "It must not be empty");

const NEW_COMMENT = z.strictObject({
  /** Chosen by the sender, so that sending the request again makes no second comment. */
  id: z
    .string()
    .overwrite((id) => id.toLowerCase().replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, "$1-$2-$3-$4-$5"))
    .pipe(z.guid("Give a UUID"))
    .optional(),
  text: TEXT,
  isPrivate: z.boolean().default(false),
  places: PLACES,
});

const MOST_LISTED = 200;

/** The assignment's most used comments, to use again. */
export async function listComments(actor: Actor, assignmentId: string): Promise<{ comments: UsedComment[] }> {
  await requireAssignment(actor, assignmentId, "staff");
  const comments = await database().$queryRaw<UsedComment[]>`
    SELECT id, text, "isPrivate", (SELECT count(*)::int FROM "CommentPlace" WHERE "commentId" = c.id) AS submissions
    FROM "Comment" c WHERE "assignmentId" = ${assignmentId}::uuid
    ORDER BY submissions DESC, "createdAt" DESC LIMIT ${MOST_LISTED}`;
  return { comments };
}

/** One text, on one submission or several. */
export async function addComment(actor: Actor, assignmentId: string, input: unknown): Promise<{ id: string }> {
  const { courseId, title } = (await requireAssignment(actor, assignmentId, "staff")).assignment;
  const { id: chosenId, places: sent, ...content } = parseInput(NEW_COMMENT, input);
  const places = await checkPlaces(assignmentId, sent);
  return audited(actor, courseId, async (transaction, record) => {
    const twin = chosenId && (await lockComment(transaction, chosenId));
    if (twin) {
      const isRepeat = twin.assignmentId === assignmentId && twin.authorId === actor.id && !differences(twin, content);
      if (isRepeat) return { id: twin.id };
      throw new Refusal("conflict", "Another comment has this id.", "id");
    }
    const { id } = await transaction.comment.create({
      data: { id: chosenId, assignmentId, authorId: actor.id, ...content, places: { createMany: { data: places } } },
    });
    const work = await describeWork(transaction, courseId, idsOf(places));
    record({
      action: "comment.add",
      summary: `Added a ${nameOf(content)} to ${work} in ${title}.`,
      details: { assignmentId, commentId: id, after: content, places },
    });
    return { id };
  });
}

/** Puts a comment on further submissions. On one that has it already, it stays where it is. */
export async function placeComment(actor: Actor, id: string, input: unknown): Promise<void> {
  const { id: assignmentId, courseId, title } = await requireComment(actor, id);
  const sent = await checkPlaces(assignmentId, parseInput(z.strictObject({ places: PLACES }), input).places);
  await audited(actor, courseId, async (transaction, record) => {
    const comment = await lockComment(transaction, id);
    if (!comment) throw notFound("comment");
    const data = sent.map((place) => ({ commentId: id, ...place }));
    const places = await transaction.commentPlace.createManyAndReturn({ data, skipDuplicates: true });
    if (places.length === 0) return;
    record({
      action: "comment.place",
      summary: `Added a ${nameOf(comment)} to ${await describeWork(transaction, courseId, idsOf(places))} in ${title}.`,
      details: { assignmentId, commentId: id, text: comment.text, places },
    });
  });
}

/** Changes it on every submission that has it. */
export async function editComment(actor: Actor, id: string, input: unknown): Promise<void> {
  const { id: assignmentId, courseId, title } = await requireComment(actor, id);
  const edit = parseEdit(z.strictObject({ text: TEXT, isPrivate: z.boolean() }).partial(), input);
  await audited(actor, courseId, async (transaction, record) => {
    const comment = await lockComment(transaction, id);
    if (!comment) throw notFound("comment");
    refuseStale(edit, comment, { text: "comment", isPrivate: "comment's privacy" });
    const changed = differences(comment, edit.changes);
    if (!changed) return;
    const { places } = await transaction.comment.update({
      where: { id },
      data: edit.changes,
      select: { places: true },
    });
    record({
      action: "comment.edit",
      summary: `Changed a ${nameOf(comment)} on ${await describeWork(transaction, courseId, idsOf(places))} in ${title}.`,
      details: { assignmentId, commentId: id, ...changed },
    });
  });
}

/** From one submission, or else from all. */
export async function removeComment(actor: Actor, id: string, submissionId?: string | null): Promise<void> {
  const { id: assignmentId, courseId, title } = await requireComment(actor, id);
  const isFromOne = typeof submissionId === "string";
  const where = { commentId: id, ...(isFromOne && { submissionId: checkedId(submissionId, "submission") }) };
  await audited(actor, courseId, async (transaction, record) => {
    const comment = await lockComment(transaction, id);
    const places = await transaction.commentPlace.findMany({ where });
    if (!comment || places.length === 0) throw notFound("comment");
    await transaction.commentPlace.deleteMany({ where });
    await transaction.comment.deleteMany({ where: { id, places: { none: {} } } });
    record({
      action: "comment.remove",
      summary: `Removed a ${nameOf(comment)} from ${await describeWork(transaction, courseId, idsOf(places))} in ${title}.`,
      details: { assignmentId, commentId: id, text: comment.text, places },
    });
  });
}

/** Returns its assignment. */
async function requireComment(actor: Actor, id: string): Promise<AssignmentRow> {
  const comment = await database().comment.findUnique({ where: { id: checkedId(id, "comment") } });
  if (!comment) throw notFound("comment");
  const { assignment } = await requireAssignment(actor, comment.assignmentId, "staff", "comment");
  return assignment;
}

async function lockComment(transaction: Transaction, id: string): Promise<Comment | null> {
  await takeAdvisoryLock(transaction, `comment ${id}`);
  return transaction.comment.findUnique({ where: { id } });
}

function idsOf(places: { submissionId: string }[]): string[] {
  return places.map(({ submissionId }) => submissionId);
}

function nameOf({ isPrivate }: Pick<Comment, "isPrivate">): string {
  return isPrivate ? "private note" : "comment";
}
