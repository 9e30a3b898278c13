// A person has one draft of an assignment for each language.
import { z } from "zod";
import { blankSource, languageOf, LANGUAGES } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment, type AssignmentRow } from "../access/assignments.ts";
import { languagesTaken, materialsOf } from "../assignments/offer.ts";
import { parseInput } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { parseUnfinishedSource, sourceView, type SourceView } from "../sources.ts";
import { database } from "../storage/database.ts";

export interface Draft extends SourceView {
  userId: string;
  /** 0 until the first save. */
  revision: number;
  savedAt: string | null;
}

const saveSchema = z.object({
  revision: z.int32().min(0),
  /** Whose draft the sender takes it for. A tab may outlive its sign-in, and find another's in its place. */
  userId: z.string().optional(),
});

const readSchema = z.object({ language: z.enum(LANGUAGES) });

/** The actor's own. Without a language, it is that of TypeScript if the assignment takes it. */
export async function readDraft(actor: Actor, assignmentId: string, wanted?: string | null): Promise<Draft> {
  const { assignment } = await requireAssignment(actor, assignmentId, "member");
  const usual = LANGUAGES.find((language) => languagesTaken(assignment).includes(language))!;
  const { language } = parseInput(readSchema, { language: wanted ?? usual });
  return (await draftsOf(actor, assignment, [language]))[0];
}

/**
 * One for each language, beginning with the one that was last worked on. Before its first save, a draft is the latest
 * submission if that is in its language, or else the starter. The caller checks access.
 */
export async function draftsOf(
  { id: userId }: Actor,
  assignment: AssignmentRow,
  languages = languagesTaken(assignment),
): Promise<Draft[]> {
  const where = { userId, assignmentId: assignment.id };
  const rows = await database().solutionDraft.findMany({ where });
  const saved = languages.map((language) => rows.find((row) => row.language === language));
  const latest = saved.every(Boolean)
    ? null
    : await database().submission.findFirst({ where, orderBy: { receivedAt: "desc" } });
  const found = languages.map((language, index) => {
    const row = saved[index];
    const sent = latest && languageOf(latest.source) === language ? latest : null;
    const source = (row ?? sent)?.source ?? (materialsOf(assignment, language).starter || blankSource(language));
    return {
      draft: {
        userId,
        ...sourceView(source),
        revision: row?.revision ?? 0,
        savedAt: row?.savedAt.toISOString() ?? null,
      },
      workedAt: (row?.savedAt ?? sent?.receivedAt)?.getTime() ?? 0,
    };
  });
  return found.sort((a, b) => b.workedAt - a.workedAt).map(({ draft }) => draft);
}

/** In the language of its files. Refuses to replace a revision that the sender has not seen. */
export async function saveDraft(actor: Actor, assignmentId: string, input: unknown): Promise<{ revision: number }> {
  await requireAssignment(actor, assignmentId, "member");
  const { revision, userId = actor.id } = parseInput(saveSchema, input);
  const source = parseUnfinishedSource(input);
  if (userId !== actor.id) throw new Refusal("unauthenticated", "This draft is not of the account that is signed in.");
  const key = { userId, assignmentId, language: languageOf(source) };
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
