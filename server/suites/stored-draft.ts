// The draft as it is kept. The caller checks access.
import type { Flaw } from "../../grader/formats.ts";
import { notFound, Refusal } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { SuiteDraft } from "../storage/generated/client.ts";
import { storableJson } from "../storage/storable.ts";
import { readStoredContent, readStoredFlaws, tryReading, UnreadableJson } from "../storage/stored-json.ts";
import type { SuiteContent } from "./content.ts";

export interface StoredDraft extends SuiteContent {
  revision: number;
  flaws: Flaw[];
  /** Null while the draft is simply the latest version. */
  saved: { at: string; by: string } | null;
  published: (SuiteContent & { version: number }) | null;
}

export async function loadDraft(assignmentId: string, transaction: Transaction = database()): Promise<StoredDraft> {
  const where = { assignmentId };
  const draft = await transaction.suiteDraft.findUnique({ where, include: { savedBy: { select: { name: true } } } });
  const latest = await transaction.suiteVersion.findFirst({ where, orderBy: { version: "desc" } });
  const published = latest && { ...readStoredContent(latest), version: latest.version };
  const current = draft ? readOrReplace(draft, published) : published && { ...published, flaws: [] };
  if (!current) throw notFound("assignment");
  return {
    problem: current.problem,
    suite: current.suite,
    revision: draft?.revision ?? 0,
    flaws: current.flaws,
    saved: draft && { at: draft.savedAt.toISOString(), by: draft.savedBy.name },
    published,
  };
}

export async function findRevision(assignmentId: string, transaction: Transaction = database()): Promise<number> {
  const draft = await transaction.suiteDraft.findUnique({ where: { assignmentId }, select: { revision: true } });
  return draft?.revision ?? 0;
}

/** The latest version stands in for a draft that cannot be read, with a flaw that says so, until staff save over it. */
function readOrReplace(draft: SuiteDraft, published: StoredDraft["published"]): SuiteContent & { flaws: Flaw[] } {
  const content = tryReading(() => ({ ...readStoredContent(draft), flaws: readStoredFlaws(draft.flaws) }));
  if (!(content instanceof UnreadableJson)) return content;
  if (!published) throw content;
  const message = `${content.message} Version ${published.version} is shown in the draft's place, and saving replaces the draft.`;
  return { ...published, flaws: [{ field: "suite", message }] };
}

/** The draft, if it is still the one that the caller saw. */
export async function loadDraftAt(
  assignmentId: string,
  revision: number,
  transaction?: Transaction,
): Promise<StoredDraft> {
  const draft = await loadDraft(assignmentId, transaction);
  if (draft.revision === revision) return draft;
  const who = draft.saved
    ? `${draft.saved.by} has saved the draft since you loaded it`
    : "The draft is not the one that you named";
  throw new Refusal("conflict", `${who}: it is at revision ${draft.revision}, not ${revision}. Nothing was changed.`);
}

export async function storeDraft(
  transaction: Transaction,
  assignmentId: string,
  savedById: string,
  { revision, problem, suite, flaws }: SuiteContent & Pick<StoredDraft, "revision" | "flaws">,
): Promise<void> {
  const data = {
    revision,
    savedById,
    problem: storableJson(problem),
    suite: storableJson(suite),
    flaws: storableJson(flaws),
  };
  await transaction.suiteDraft.upsert({ where: { assignmentId }, create: { assignmentId, ...data }, update: data });
}
