// The scratch page's editor. A person has one draft in each course for each language.
import { LANGUAGES, NO_PROBLEM } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { database } from "../storage/database.ts";
import { draftView, parseLanguage, saveRevision, type Draft } from "../workspace/draft-revisions.ts";
import { askCompiler, parseQuestion, type Answer } from "../workspace/help-editor.ts";
import { EXAMPLES } from "./examples.ts";

/** Beginning with the one that was last worked on. Before its first save, a draft is an example. The caller checks access. */
export async function scratchDraftsOf({ id: userId }: Actor, courseId: string): Promise<Draft[]> {
  const rows = await database().scratchDraft.findMany({ where: { userId, courseId } });
  return LANGUAGES.map((language) => {
    const row = rows.find((each) => each.language === language);
    return draftView(userId, (row ?? EXAMPLES[language][0]).source, row);
  }).sort((a, b) => (b.savedAt ?? "").localeCompare(a.savedAt ?? ""));
}

export async function readScratchDraft(actor: Actor, courseId: string, wanted?: string | null): Promise<Draft> {
  await requireRole(actor, courseId, "member");
  const language = parseLanguage(wanted ?? "typescript");
  return (await scratchDraftsOf(actor, courseId)).find((draft) => draft.language === language)!;
}

export async function saveScratchDraft(actor: Actor, courseId: string, input: unknown): Promise<{ revision: number }> {
  await requireRole(actor, courseId, "member");
  const drafts = database().scratchDraft;
  return saveRevision(actor, input, (language) => {
    const key = { userId: actor.id, courseId, language };
    return {
      create: (source) => drafts.createMany({ data: { ...key, source, revision: 1 }, skipDuplicates: true }),
      replace: (revision, source) =>
        drafts.updateMany({ where: { ...key, revision }, data: { source, revision: revision + 1 } }),
      findWith: (source) => drafts.findFirst({ where: { ...key, source }, select: { revision: true } }),
    };
  });
}

export async function helpScratchEditor(
  actor: Actor,
  courseId: string,
  input: unknown,
  signal?: AbortSignal,
): Promise<Answer> {
  await requireRole(actor, courseId, "member");
  return askCompiler(actor, { ...parseQuestion(input), problem: NO_PROBLEM, suite: null }, signal);
}
