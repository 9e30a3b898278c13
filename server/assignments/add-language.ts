// Gives an assignment a language that it was not set in. Students see nothing of it until the draft is published.
import { z } from "zod";
import {
  findDriver,
  givenFilesIn,
  LANGUAGE_NAMES,
  languageOf,
  LANGUAGES,
  languagesOf,
  languageOfFile,
  listAssignments,
  loadAssignment,
  loadExamples,
  materialsIn,
  type Assignment,
  type Example,
  type Language,
  type Materials,
  type Suite,
} from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited } from "../audit/audited.ts";
import { parseInput } from "../input.ts";
import { lockAssignment } from "../storage/row-locks.ts";
import { applyEdit, refuseFlaws, type SuiteContent } from "../suites/content.ts";
import { readDraft, revisionField, type DraftView } from "../suites/drafts.ts";
import { inspectConfined } from "../suites/inspect-confined.ts";
import { loadDraft, loadDraftAt, storeDraft } from "../suites/stored-draft.ts";
import { addExamples } from "./add-assignment.ts";
import { materialsOf } from "./offer.ts";

/** A language for which an assignment has no starter, and where `addLanguage` would get one. */
export interface Addable {
  language: Language;
  from: "catalog" | "specification";
}

const COLUMNS = {
  typescript: { statement: "statement", starter: "starter" },
  java: { statement: "javaStatement", starter: "javaStarter" },
} as const;

const request = z.strictObject({ revision: revisionField, language: z.enum(LANGUAGES) });

/** The catalog's assignment that it is a copy of, if that takes the language. A second copy's name ends in a number. */
function originalOf(name: string, { problem }: SuiteContent, language: Language): Assignment | undefined {
  const known = listAssignments().find((each) => each === name.replace(/-\d+$/, ""));
  const original = known === undefined ? undefined : loadAssignment(known);
  return original?.problem.name === problem.name && languagesOf(original.suite).includes(language)
    ? original
    : undefined;
}

export async function listAddable(actor: Actor, id: string): Promise<Addable[]> {
  const { assignment } = await requireAssignment(actor, id, "staff");
  const draft = await loadDraft(id);
  return LANGUAGES.filter((language) => materialsOf(assignment, language).starter === "").map((language) => ({
    language,
    from: originalOf(assignment.name, draft, language) ? "catalog" : "specification",
  }));
}

/** It replaces nothing that staff have written: no text, solution, test, given file or driver. */
export async function addLanguage(actor: Actor, id: string, input: unknown): Promise<DraftView> {
  const { name, title, courseId } = (await requireAssignment(actor, id, "staff")).assignment;
  const { revision, language } = parseInput(request, input);
  const draft = await loadDraftAt(id, revision);
  const original = originalOf(name, draft, language);
  const lead = `${LANGUAGE_NAMES[language]} was not added.`;
  const { content, flaws } = applyEdit(draft, { suite: withLanguage(draft.suite, language, original?.suite) });
  refuseFlaws(
    lead,
    flaws.map(({ message }) => ({ field: "", message })),
  );
  const inspection = await inspectConfined(actor.id, content);
  refuseFlaws(lead, inspection.flaws);
  const materials: Materials = original
    ? materialsIn(language, original)
    : { statement: "", starter: inspection.starters![language] };

  await audited(actor, courseId, async (transaction, record) => {
    await lockAssignment(transaction, id);
    await loadDraftAt(id, revision, transaction);
    await storeDraft(transaction, id, actor.id, { ...content, revision: revision + 1, flaws: [] });
    for (const part of ["statement", "starter"] as const) {
      const column = COLUMNS[language][part];
      await transaction.assignment.updateMany({ where: { id, [column]: "" }, data: { [column]: materials[part] } });
    }
    if (original) {
      const { references, wrong } = loadExamples(original.name);
      const isIn = ({ source }: Example): boolean => languageOf(source) === language;
      await addExamples(transaction, { [id]: { references: references.filter(isIn), wrong: wrong.filter(isIn) } });
    }
    record({
      action: "suite.draft",
      summary: `Added ${LANGUAGE_NAMES[language]} to the draft suite of ${title}${original ? ", from the catalog" : ""}.`,
      details: { assignmentId: id, revision: revision + 1, language },
    });
  });
  return readDraft(actor, id);
}

function withLanguage(suite: Suite, language: Language, original: Suite | undefined): Suite {
  const own = suite.files ?? [];
  const isNew = ({ name }: { name: string }): boolean =>
    !own.some((file) => file.name.toLowerCase() === name.toLowerCase());
  const files = [...own, ...givenFilesIn(language, original ?? {}).filter(isNew)];
  const lacking = (original?.drivers ?? []).filter(
    ({ name }) => languageOfFile(name) === language && !findDriver(name, language, suite.drivers),
  );
  const drivers = [...(suite.drivers ?? []), ...lacking];
  const withhold = [...new Set([...(suite.withhold ?? []), ...(original?.withhold ?? [])])];
  return {
    ...suite,
    languages: LANGUAGES.filter((each) => each === language || languagesOf(suite).includes(each)),
    ...(withhold.length > 0 && { withhold }),
    ...(files.length > 0 && { files }),
    ...(drivers.length > 0 && { drivers }),
  };
}
