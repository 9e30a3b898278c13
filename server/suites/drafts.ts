import { z } from "zod";
import { suiteYaml, type Flaw, type Suite } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment, type AssignmentRow } from "../access/assignments.ts";
import { audited } from "../audit/audited.ts";
import { parseInput } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { totalPoints } from "../scores/scores.ts";
import { lockAssignment } from "../storage/row-locks.ts";
import {
  applyEdit,
  editFields,
  isSameContent,
  parseSuiteFile,
  problemView,
  refuseFlaws,
  type ProblemView,
  type SuiteContent,
} from "./content.ts";
import { inspectDraft } from "./inspect-confined.ts";
import { loadDraft, loadDraftAt, storeDraft, type StoredDraft } from "./stored-draft.ts";
import { loadVersion } from "./versions.ts";

export interface DraftView extends ProblemView {
  revision: number;
  suite: Suite;
  suiteYaml: string;
  maxScore: number;
  /** What keeps it from being tried and published. */
  flaws: Flaw[];
  saved: StoredDraft["saved"];
  /** The version that grades new submissions. */
  publishedVersion: number | null;
  /** Whether it differs from that version. */
  changed: boolean;
}

export interface ImportPreview extends Pick<DraftView, "suite" | "suiteYaml"> {
  /** What it would replace. */
  draft: DraftView;
}

export const revisionField = z.int({ error: "Give the revision of the draft that you saw" }).min(0);

/** From a query. */
export function parseRevision(text: string | null): number {
  if (/^\d{1,9}$/.test(text ?? "")) return Number(text);
  throw new Refusal("invalid", "Give the revision of the draft that you saw, as in ?revision=0.");
}

function viewOf(draft: StoredDraft): DraftView {
  const { revision, suite, problem, flaws, saved, published } = draft;
  return {
    revision,
    suite,
    suiteYaml: suiteYaml(suite),
    ...problemView(problem),
    maxScore: totalPoints(suite.tests.map(({ points }) => points)),
    flaws,
    saved,
    publishedVersion: published?.version ?? null,
    changed: !published || !isSameContent(draft, published),
  };
}

export async function readDraft(actor: Actor, id: string): Promise<DraftView> {
  await requireAssignment(actor, id, "staff");
  return viewOf(await loadDraft(id));
}

/** Says what is wrong with an edit, field by field, and saves nothing. */
export async function checkDraft(actor: Actor, id: string, input: unknown): Promise<{ flaws: Flaw[] }> {
  await requireAssignment(actor, id, "staff");
  const { content, flaws } = applyEdit(await loadDraft(id), parseInput(z.strictObject(editFields), input));
  return { flaws: flaws.length > 0 ? flaws : (await inspectDraft(actor.id, id, content)).flaws };
}

export async function saveDraft(actor: Actor, id: string, input: unknown): Promise<DraftView> {
  const { assignment } = await requireAssignment(actor, id, "staff");
  const { revision, ...edit } = parseInput(z.strictObject({ revision: revisionField, ...editFields }), input);
  const draft = await loadDraftAt(id, revision);
  const { content, flaws } = applyEdit(draft, edit);
  refuseFlaws("The draft was not saved.", flaws);
  return replaceDraft(actor, assignment, draft, content, "Edited");
}

/** Replaces the draft's suite by a `suite.yaml`. `revision` is as a query gives it. */
export async function importSuite(
  actor: Actor,
  id: string,
  revision: string | null,
  bytes: Uint8Array,
): Promise<DraftView> {
  const { assignment } = await requireAssignment(actor, id, "staff");
  const seen = parseRevision(revision);
  const suite = parseSuiteFile(bytes);
  const draft = await loadDraftAt(id, seen);
  return replaceDraft(actor, assignment, draft, { problem: draft.problem, suite }, "Imported YAML into");
}

/** What `importSuite` would put in the draft. It saves nothing. */
export async function previewImport(actor: Actor, id: string, bytes: Uint8Array): Promise<ImportPreview> {
  await requireAssignment(actor, id, "staff");
  const suite = parseSuiteFile(bytes);
  return { draft: viewOf(await loadDraft(id)), suite, suiteYaml: suiteYaml(suite) };
}

export async function restoreVersion(actor: Actor, id: string, version: string, input: unknown): Promise<DraftView> {
  const { assignment } = await requireAssignment(actor, id, "staff");
  const { revision } = parseInput(z.strictObject({ revision: revisionField }), input);
  const { problem, suite } = await loadVersion(id, version);
  return replaceDraft(
    actor,
    assignment,
    await loadDraftAt(id, revision),
    { problem, suite },
    `Restored version ${version} to`,
  );
}

/** Work that does not compile or plan yet is kept all the same, with its flaws. */
async function replaceDraft(
  actor: Actor,
  { id, courseId, title }: AssignmentRow,
  draft: StoredDraft,
  content: SuiteContent,
  deed: string,
): Promise<DraftView> {
  if (isSameContent(draft, content) && draft.flaws.length === 0) return viewOf(draft);
  const { flaws } = await inspectDraft(actor.id, id, content);
  return audited(actor, courseId, async (transaction, record) => {
    await lockAssignment(transaction, id);
    await loadDraftAt(id, draft.revision, transaction);
    const revision = draft.revision + 1;
    await storeDraft(transaction, id, actor.id, { ...content, revision, flaws });
    record({
      action: "suite.draft",
      summary: `${deed} the draft suite of ${title}.`,
      details: { assignmentId: id, revision },
    });
    return viewOf(await loadDraft(id, transaction));
  });
}
