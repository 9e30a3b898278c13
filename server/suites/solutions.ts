// Reference and wrong solutions. Audit rows name them, and never hold their source.
import { z } from "zod";
import { decodeLines, failsOf, type Example } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited } from "../audit/audited.ts";
import { parseEdit, refuseStale } from "../edits.ts";
import { parseInput, shortText } from "../input.ts";
import { notFound, Refusal } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { Solution } from "../storage/generated/client.ts";
import { lockAssignment } from "../storage/row-locks.ts";
import { checkedId } from "../storage/storable.ts";
import { sourceText } from "./content.ts";

export interface SolutionView extends Omit<Solution, "assignmentId"> {
  /** For a wrong solution: the tests that its `// fails:` lines name. */
  fails: string[];
}

const fields = z.strictObject({
  kind: z.enum(["reference", "wrong"]),
  // It becomes a file in the exported folder.
  name: shortText(100)
    .regex(
      /^[\p{L}\d_][\p{L}\p{M}\d _.()+-]*$/u,
      "Use letters, digits, spaces and _ . ( ) + -, and begin with a letter or a digit",
    )
    .transform((name) => `${name.replace(/\.ts$/i, "")}.ts`),
  source: sourceText.refine((source) => source.trim() !== "", "It must not be empty"),
});

const LABELS = { kind: "kind", name: "file name", source: "source" };

function viewOf({ id, kind, name, source }: Solution): SolutionView {
  return { id, kind, name, source, fails: kind === "wrong" ? failsOf(source) : [] };
}

/** References first. The caller checks access. */
export function findSolutions(assignmentId: string, transaction: Transaction = database()): Promise<Solution[]> {
  return transaction.solution.findMany({ where: { assignmentId }, orderBy: [{ kind: "asc" }, { name: "asc" }] });
}

/** Solutions as the grader takes them. */
export function examplesOf(
  solutions: { kind: string; name: string; source: string }[],
): Record<"references" | "wrong", Example[]> {
  const ofKind = (wanted: Solution["kind"]): Example[] =>
    solutions.filter(({ kind }) => kind === wanted).map(({ name, source }) => ({ file: name, source }));
  return { references: ofKind("reference"), wrong: ofKind("wrong") };
}

export async function listSolutions(actor: Actor, assignmentId: string): Promise<SolutionView[]> {
  await requireAssignment(actor, assignmentId, "staff");
  return (await findSolutions(assignmentId)).map(viewOf);
}

export function addSolution(actor: Actor, assignmentId: string, input: unknown): Promise<SolutionView> {
  return change(actor, assignmentId, "add", async (transaction) => {
    const data = { ...parseInput(fields, input), assignmentId };
    await requireFreeName(transaction, data);
    return transaction.solution.create({ data });
  });
}

export function uploadSolution(
  actor: Actor,
  assignmentId: string,
  query: URLSearchParams,
  bytes: Uint8Array,
): Promise<SolutionView> {
  return addSolution(actor, assignmentId, {
    kind: query.get("kind"),
    name: query.get("name"),
    source: decodeLines(bytes),
  });
}

export function editSolution(actor: Actor, assignmentId: string, id: string, input: unknown): Promise<SolutionView> {
  return change(actor, assignmentId, "edit", async (transaction) => {
    const before = await requireSolution(transaction, assignmentId, id);
    const edit = parseEdit(fields.partial(), input);
    refuseStale(edit, before, LABELS);
    const data = edit.changes;
    await requireFreeName(transaction, { ...before, ...data });
    return transaction.solution.update({ where: { id }, data });
  });
}

export async function removeSolution(
  actor: Actor,
  assignmentId: string,
  id: string,
  input: unknown = {},
): Promise<void> {
  await change(actor, assignmentId, "remove", async (transaction) => {
    const before = await requireSolution(transaction, assignmentId, id);
    refuseStale(parseEdit(z.strictObject({}), input), before, LABELS);
    return transaction.solution.delete({ where: { id } });
  });
}

const DEEDS = { add: "Added", edit: "Changed", remove: "Removed" };

async function change(
  actor: Actor,
  assignmentId: string,
  deed: keyof typeof DEEDS,
  work: (transaction: Transaction) => Promise<Solution>,
): Promise<SolutionView> {
  const { courseId, title } = (await requireAssignment(actor, assignmentId, "staff")).assignment;
  return audited(actor, courseId, async (transaction, record) => {
    await lockAssignment(transaction, assignmentId);
    const solution = await work(transaction);
    const summary = `${DEEDS[deed]} the ${solution.kind} solution ${solution.name} of ${title}.`;
    record({ action: `solution.${deed}`, summary, details: { assignmentId } });
    return viewOf(solution);
  });
}

async function requireSolution(transaction: Transaction, assignmentId: string, id: string): Promise<Solution> {
  const solution = await transaction.solution.findUnique({ where: { id: checkedId(id, "solution"), assignmentId } });
  if (!solution) throw notFound("solution");
  return solution;
}

/** Letter case does not tell files apart everywhere. */
async function requireFreeName(
  transaction: Transaction,
  { id, assignmentId, kind, name }: Omit<Solution, "id"> & { id?: string },
): Promise<void> {
  const others = await transaction.solution.findMany({
    where: { assignmentId, kind },
    select: { id: true, name: true },
  });
  if (others.some((other) => other.id !== id && other.name.toLowerCase() === name.toLowerCase())) {
    throw new Refusal(
      "conflict",
      `There is a ${kind} solution named ${name} already. Edit that one, or use another name.`,
      "name",
    );
  }
}
