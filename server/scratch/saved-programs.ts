// Programs that staff keep from the scratch page, each with what its check found, and may share with the course.
import { z } from "zod";
import { languageOf, type Exploration, type Language } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { checkClearance, isStaff, requireRole, type Clearance } from "../access/roles.ts";
import { audited } from "../audit/audited.ts";
import { parseEdit, refuseStale } from "../edits.ts";
import { parseInput, shortText } from "../input.ts";
import { notFound, Refusal } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { SavedProgram } from "../storage/generated/client.ts";
import { lockCourse } from "../storage/row-locks.ts";
import { checkedId, storableJson } from "../storage/storable.ts";
import { exploreProgram, outcomeView, programView, type OutcomeView, type ProgramView } from "./checked-program.ts";

export interface ProgramSummary {
  id: string;
  courseId: string;
  title: string;
  shared: boolean;
  language: Language;
  savedAt: string;
}

export type SavedProgramView = ProgramSummary & ProgramView & OutcomeView;

/** They are listed on one page. */
const MAX_PROGRAMS = 200;

const fields = z.strictObject({ title: shortText(), shared: z.boolean() });
const saveSchema = fields.extend({ runId: z.string(), shared: z.boolean().default(false) });
const LABELS = { title: "title", shared: "sharing" };

function summaryOf(program: Omit<SavedProgram, "outcome">): ProgramSummary {
  const { id, courseId, title, shared, source, savedAt } = program;
  return { id, courseId, title, shared, language: languageOf(source), savedAt: savedAt.toISOString() };
}

/** Newest first. Students get only those that are shared. */
export async function listPrograms(actor: Actor, courseId: string): Promise<ProgramSummary[]> {
  const role = await requireRole(actor, courseId, "member");
  const programs = await database().savedProgram.findMany({
    where: { courseId, ...(!isStaff(role) && { shared: true }) },
    orderBy: { id: "desc" },
    omit: { outcome: true },
  });
  return programs.map(summaryOf);
}

/** To a student, one that is not shared does not exist. */
async function requireProgram(actor: Actor, id: string, needs: Clearance): Promise<SavedProgram> {
  const program = await findProgram(database(), id);
  const role = await requireRole(actor, program.courseId, "member", "program");
  if (!program.shared && !isStaff(role)) throw notFound("program");
  checkClearance(role, needs);
  return program;
}

async function findProgram(transaction: Transaction, id: string): Promise<SavedProgram> {
  const program = await transaction.savedProgram.findUnique({ where: { id: checkedId(id, "program") } });
  if (!program) throw notFound("program");
  return program;
}

export async function readProgram(actor: Actor, id: string): Promise<SavedProgramView> {
  const program = await requireProgram(actor, id, "member");
  return { ...summaryOf(program), ...programView(program), ...outcomeView(program.outcome) };
}

export async function exploreSavedProgram(
  actor: Actor,
  id: string,
  input: unknown,
  signal?: AbortSignal,
): Promise<Exploration> {
  return exploreProgram(actor, await requireProgram(actor, id, "member"), input, signal);
}

/** Keeps a copy of the actor's finished scratch run. */
export async function saveProgram(actor: Actor, courseId: string, input: unknown): Promise<ProgramSummary> {
  await requireRole(actor, courseId, "staff");
  const { runId, title, shared } = parseInput(saveSchema, input);
  return audited(actor, courseId, async (transaction, record) => {
    await lockCourse(transaction, courseId);
    const run = await transaction.scratchRun.findUnique({
      where: { id: checkedId(runId, "run"), userId: actor.id, courseId },
    });
    if (!run) throw new Refusal("not-found", "There is no such run. A run is replaced by your next one.");
    if (run.outcome === null) throw new Refusal("conflict", "This run has not finished, so it cannot be saved.");
    if ((await transaction.savedProgram.count({ where: { courseId } })) >= MAX_PROGRAMS)
      throw new Refusal("conflict", `A course can keep ${MAX_PROGRAMS} programs. Delete one first.`);
    await requireFreeTitle(transaction, courseId, title);
    const { source, property, memory } = run;
    const program = await transaction.savedProgram.create({
      data: {
        courseId,
        authorId: actor.id,
        title,
        shared,
        source,
        property,
        memory,
        outcome: storableJson(run.outcome),
      },
    });
    const summary = `Saved the program ${title}${shared ? ", and shared it with the course" : ""}.`;
    record({ action: "program.save", summary, details: { programId: program.id } });
    return summaryOf(program);
  });
}

export async function editProgram(actor: Actor, id: string, input: unknown): Promise<ProgramSummary> {
  const { courseId } = await requireProgram(actor, id, "staff");
  const edit = parseEdit(fields.partial(), input);
  return audited(actor, courseId, async (transaction, record) => {
    await lockCourse(transaction, courseId);
    const before = await findProgram(transaction, id);
    refuseStale(edit, before, LABELS);
    const { title = before.title, shared = before.shared } = edit.changes;
    const note = (summary: string): void => record({ action: "program.edit", summary, details: { programId: id } });
    if (title !== before.title) {
      await requireFreeTitle(transaction, courseId, title);
      note(`Renamed the program ${before.title} to ${title}.`);
    }
    if (shared !== before.shared) note(`${shared ? "Shared" : "Stopped sharing"} the program ${title}.`);
    return summaryOf(await transaction.savedProgram.update({ where: { id }, data: { title, shared } }));
  });
}

export async function deleteProgram(actor: Actor, id: string): Promise<void> {
  const { courseId } = await requireProgram(actor, id, "staff");
  await audited(actor, courseId, async (transaction, record) => {
    await lockCourse(transaction, courseId);
    const { title } = await findProgram(transaction, id);
    await transaction.savedProgram.delete({ where: { id } });
    record({ action: "program.delete", summary: `Deleted the program ${title}.`, details: { programId: id } });
  });
}

async function requireFreeTitle(transaction: Transaction, courseId: string, title: string): Promise<void> {
  if ((await transaction.savedProgram.count({ where: { courseId, title } })) === 0) return;
  throw new Refusal(
    "conflict",
    "The course has a program with this title already. Use another, or delete that one.",
    "title",
  );
}
