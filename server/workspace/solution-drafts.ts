// A person has one draft of an assignment for each language.
import { blankSource, languageOf, LANGUAGES } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment, type AssignmentRow } from "../access/assignments.ts";
import { submissionsOf } from "../access/credits.ts";
import { languagesTaken, materialsOf } from "../assignments/offer.ts";
import { database } from "../storage/database.ts";
import { draftView, parseLanguage, saveRevision, type Draft } from "./draft-revisions.ts";

/** The actor's own. Without a language, it is that of TypeScript if the assignment takes it. */
export async function readDraft(actor: Actor, assignmentId: string, wanted?: string | null): Promise<Draft> {
  const { assignment } = await requireAssignment(actor, assignmentId, "member");
  const usual = LANGUAGES.find((language) => languagesTaken(assignment).includes(language))!;
  return (await draftsOf(actor, assignment, [parseLanguage(wanted ?? usual)]))[0];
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
  const latestId = saved.every(Boolean) ? null : (await submissionsOf(assignment.id, userId)).at(-1);
  const latest = latestId ? await database().submission.findUnique({ where: { id: latestId } }) : null;
  const found = languages.map((language, index) => {
    const row = saved[index];
    const sent = latest && languageOf(latest.source) === language ? latest : null;
    const source = (row ?? sent)?.source ?? (materialsOf(assignment, language).starter || blankSource(language));
    return {
      draft: draftView(userId, source, row),
      workedAt: (row?.savedAt ?? sent?.receivedAt)?.getTime() ?? 0,
    };
  });
  return found.sort((a, b) => b.workedAt - a.workedAt).map(({ draft }) => draft);
}

export async function saveDraft(actor: Actor, assignmentId: string, input: unknown): Promise<{ revision: number }> {
  await requireAssignment(actor, assignmentId, "member");
  const drafts = database().solutionDraft;
  return saveRevision(actor, input, (language) => {
    const key = { userId: actor.id, assignmentId, language };
    return {
      create: (source) => drafts.createMany({ data: { ...key, source, revision: 1 }, skipDuplicates: true }),
      replace: (revision, source) =>
        drafts.updateMany({ where: { ...key, revision }, data: { source, revision: revision + 1 } }),
      findWith: (source) => drafts.findFirst({ where: { ...key, source }, select: { revision: true } }),
    };
  });
}
