import { z } from "zod";
import { joinWords, LANGUAGES, languagesOf, type Language } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited, type Review } from "../audit/audited.ts";
import { parseEdit, refuseStale, showValue } from "../edits.ts";
import { longText, shortText } from "../input.ts";
import { Refusal } from "../refusal.ts";
import type { Transaction } from "../storage/database.ts";
import { lockAssignment, lockCourse } from "../storage/row-locks.ts";
import { keepUnreadable, UnreadableJson } from "../storage/stored-json.ts";
import { loadDraft } from "../suites/stored-draft.ts";
import { hashJson } from "../support/hash.ts";
import { starterField, starterView, type Starter } from "./starters.ts";

const TEXTS = ["title", "statement", "starter", "javaStatement", "javaStarter"] as const;
const LABELS = {
  title: "title",
  statement: "statement",
  starter: "starter",
  javaStatement: "Java statement",
  javaStarter: "Java starter",
};

type Texts = Record<(typeof TEXTS)[number], string>;

export interface ContentView extends Omit<Texts, "starter" | "javaStarter"> {
  starter: Starter;
  javaStarter: Starter;
  /** Of the texts. An edit that gives it is refused if someone else has changed them. */
  fingerprint: string;
}

const fields = z
  .strictObject({
    title: shortText(),
    statement: longText(100_000),
    starter: starterField("typescript"),
    javaStatement: longText(100_000),
    javaStarter: starterField("java"),
    /** In the course's list, counted from 1. */
    place: z.int().min(1),
    fingerprint: z.string(),
  })
  .partial();

function viewOf(texts: Texts): ContentView {
  const { title, statement, starter, javaStatement, javaStarter } = texts;
  const java = javaStatement || javaStarter ? [javaStatement, javaStarter] : [];
  const fingerprint = hashJson([title, statement, starter, ...java]);
  return {
    title,
    statement,
    starter: starterView(starter),
    javaStatement,
    javaStarter: starterView(javaStarter),
    fingerprint,
  };
}

/** Those that the latest version or the draft takes. */
export async function readLanguagesInUse(actor: Actor, id: string): Promise<Language[]> {
  await requireAssignment(actor, id, "staff");
  const draft = await loadDraft(id).catch(keepUnreadable);
  if (draft instanceof UnreadableJson) return [...LANGUAGES];
  const used = [draft, draft.published ?? draft].flatMap(({ suite }) => languagesOf(suite));
  return LANGUAGES.filter((language) => used.includes(language));
}

export async function readContent(actor: Actor, id: string): Promise<ContentView> {
  return viewOf((await requireAssignment(actor, id, "staff")).assignment);
}

export async function editContent(actor: Actor, id: string, input: unknown, review?: Review): Promise<ContentView> {
  const { courseId } = (await requireAssignment(actor, id, "staff")).assignment;
  const edit = parseEdit(fields, input);
  const { place, fingerprint, ...texts } = edit.changes;
  return audited(
    actor,
    courseId,
    async (transaction, record) => {
      await lockCourse(transaction, courseId);
      await lockAssignment(transaction, id);
      const before = await transaction.assignment.findUniqueOrThrow({ where: { id } });
      if (fingerprint !== undefined && fingerprint !== viewOf(before).fingerprint) {
        throw new Refusal(
          "conflict",
          "Someone else has changed the title, statement or starter since you loaded them. Nothing was saved: copy your text, and reload.",
        );
      }
      refuseStale(edit, before, LABELS, (value, field) => (/starter/i.test(field) ? null : showValue(value)));
      const changed = TEXTS.filter((key) => texts[key] !== undefined && texts[key] !== before[key]);
      if (changed.length > 0) {
        await transaction.assignment.update({ where: { id }, data: texts });
        const only = (values: Partial<Texts>): object => Object.fromEntries(changed.map((key) => [key, values[key]]));
        record({
          action: "assignment.edit",
          summary: `Changed the ${joinWords(changed.map((key) => LABELS[key]))} of ${before.title}.`,
          details: { assignmentId: id, before: only(before), after: only(texts) },
        });
      }
      const moved = place === undefined ? null : await move(transaction, courseId, id, place);
      if (moved) {
        const summary = `Moved ${before.title} from place ${moved.before} to ${moved.after}.`;
        record({ action: "assignment.move", summary, details: { assignmentId: id, ...moved } });
      }
      return viewOf({ ...before, ...texts });
    },
    review,
  );
}

/** Null if it is there already. */
async function move(
  transaction: Transaction,
  courseId: string,
  id: string,
  place: number,
): Promise<{ before: number; after: number } | null> {
  const rows = await transaction.assignment.findMany({
    where: { courseId },
    orderBy: [{ position: "asc" }, { id: "asc" }],
    select: { id: true, position: true },
  });
  const from = rows.findIndex((row) => row.id === id.toLowerCase());
  const to = Math.min(place, rows.length) - 1;
  if (from === to) return null;
  rows.splice(to, 0, ...rows.splice(from, 1));
  for (const [position, row] of rows.entries()) {
    if (row.position !== position) await transaction.assignment.update({ where: { id: row.id }, data: { position } });
  }
  return { before: from + 1, after: to + 1 };
}
