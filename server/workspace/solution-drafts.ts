import { z } from "zod";
import { MAX_SOURCE_LENGTH } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment, type AssignmentRow } from "../access/assignments.ts";
import { longText, parseInput } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { database } from "../storage/database.ts";

export interface Draft {
  userId: string;
  source: string;
  /** 0 until the first save. */
  revision: number;
  savedAt: string | null;
}

const saveSchema = z.object({
  source: longText(MAX_SOURCE_LENGTH),
  revision: z.int32().min(0),
  /** Whose draft the sender takes it for. A tab may outlive its sign-in, and find another's in its place. */
  userId: z.string().optional(),
});

/** The actor's own. Before the first save it is their latest submission, or else the starter. */
export async function readDraft(actor: Actor, assignmentId: string): Promise<Draft> {
  return draftOf(actor, (await requireAssignment(actor, assignmentId, "member")).assignment);
}

/** The caller checks access. */
export async function draftOf(actor: Actor, assignment: AssignmentRow): Promise<Draft> {
  const where = { userId: actor.id, assignmentId: assignment.id };
  const draft = await database().solutionDraft.findFirst({ where });
  if (draft) {
    return { userId: actor.id, source: draft.source, revision: draft.revision, savedAt: draft.savedAt.toISOString() };
  }
  const latest = await database().submission.findFirst({ where, orderBy: { receivedAt: "desc" } });
  return { userId: actor.id, source: latest?.source ?? assignment.starter, revision: 0, savedAt: null };
}

/** Refuses to replace a revision that the sender has not seen. */
export async function saveDraft(actor: Actor, assignmentId: string, input: unknown): Promise<{ revision: number }> {
  await requireAssignment(actor, assignmentId, "member");
  const { source, revision, userId = actor.id } = parseInput(saveSchema, input);
  if (userId !== actor.id) throw new Refusal("unauthenticated", "This draft is not of the account that is signed in.");
  const key = { userId, assignmentId };
  const drafts = database().solutionDraft;
  const { count } =
    revision === 0
      ? await drafts.createMany({ data: { ...key, source, revision: 1 }, skipDuplicates: true })
      : await drafts.updateMany({ where: { ...key, revision }, data: { source, revision: { increment: 1 } } });
  if (count === 1) return { revision: revision + 1 };
  // A repeated save destroys nothing.
  const same = await drafts.findFirst({ where: { ...key, source }, select: { revision: true } });
  if (same) return same;
  throw new Refusal("conflict", `The draft is no longer at revision ${revision}. Read it again before you save.`);
}
