// What an assignment's drafts and the scratch page's have in common.
import { z } from "zod";
import { languageOf, LANGUAGES, type Language } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { parseInput } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { parseUnfinishedSource, sourceView, type SourceView } from "../sources.ts";

export interface Draft extends SourceView {
  userId: string;
  /** 0 until the first save. */
  revision: number;
  savedAt: string | null;
}

/** One person's draft in one language. The first two say whether they wrote it. */
export interface DraftRow {
  create(source: string): Promise<{ count: number }>;
  replace(revision: number, source: string): Promise<{ count: number }>;
  findWith(source: string): Promise<{ revision: number } | null>;
}

const saveSchema = z.object({
  revision: z.int32().min(0),
  /** Whose draft the sender takes it for. A tab may outlive its sign-in, and find another's in its place. */
  userId: z.string().optional(),
});

export function parseLanguage(language: string): Language {
  return parseInput(z.object({ language: z.enum(LANGUAGES) }), { language }).language;
}

export function draftView(userId: string, source: string, row?: { revision: number; savedAt: Date }): Draft {
  return { userId, ...sourceView(source), revision: row?.revision ?? 0, savedAt: row?.savedAt.toISOString() ?? null };
}

/** In the language of its files. Refuses to replace a revision that the sender has not seen. */
export async function saveRevision(
  actor: Actor,
  input: unknown,
  rowIn: (language: Language) => DraftRow,
): Promise<{ revision: number }> {
  const { revision, userId = actor.id } = parseInput(saveSchema, input);
  const source = parseUnfinishedSource(input);
  if (userId !== actor.id) throw new Refusal("unauthenticated", "This draft is not of the account that is signed in.");
  const row = rowIn(languageOf(source));
  const { count } = await (revision === 0 ? row.create(source) : row.replace(revision, source));
  if (count === 1) return { revision: revision + 1 };
  // A repeated save destroys nothing.
  const same = await row.findWith(source);
  if (same) return same;
  throw new Refusal("conflict", `The draft is no longer at revision ${revision}. Read it again before you save.`);
}
