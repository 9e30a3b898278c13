// Reference and wrong solutions. Audit rows name them, and never hold their source.
import { z } from "zod";
import { decodeLines, failsOf, gatherFiles, languageOf, type Example } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited } from "../audit/audited.ts";
import { parseEdit, refuseStale, showValue } from "../edits.ts";
import { parseInput, shortText } from "../input.ts";
import { notFound, Refusal } from "../refusal.ts";
import { asRefusal, parseSource, sourceView, type SourceView } from "../sources.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { Solution } from "../storage/generated/client.ts";
import { lockAssignment } from "../storage/row-locks.ts";
import { checkedId } from "../storage/storable.ts";
import { loadDraft } from "./stored-draft.ts";

export interface SolutionView extends Omit<Solution, "assignmentId" | "source">, SourceView {
  /** For a wrong solution: the tests that its `// fails:` lines name. */
  fails: string[];
}

const fields = z.strictObject({
  kind: z.enum(["reference", "wrong"]),
  // It becomes a file or a folder in the exported folder.
  name: shortText(100).regex(
    /^[\p{L}\d_][\p{L}\p{M}\d _.()+-]*$/u,
    "Use letters, digits, spaces and _ . ( ) + -, and begin with a letter or a digit",
  ),
  source: z.unknown().optional(),
  files: z.unknown().optional(),
});

const LABELS = { kind: "kind", name: "file name", source: "source" };
const show = (value: unknown, field: string): string | null => (field === "source" ? null : showValue(value));

/** A solution's name ends as its files do, so that each language has names of its own. */
export function fileNameOf(name: string, source: string): string {
  return `${name.replace(/\.(ts|java|zip)$/i, "")}.${languageOf(source) === "java" ? "java" : "ts"}`;
}

/** Its refusals name the form's field. */
function sourceIn(sent: { source?: unknown; files?: unknown }): string {
  try {
    return parseSource(sent);
  } catch (error) {
    throw error instanceof Refusal && !error.field ? new Refusal(error.kind, error.message, "source") : error;
  }
}

function viewOf({ id, kind, name, source }: Solution): SolutionView {
  return { id, kind, name, ...sourceView(source), fails: kind === "wrong" ? failsOf(source) : [] };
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
    const { kind, name, ...sent } = parseInput(fields, input);
    const source = sourceIn(sent);
    const data = { assignmentId, kind, name: fileNameOf(name, source), source };
    await requireFreeName(transaction, data);
    return transaction.solution.create({ data });
  });
}

/** Of one file, or of a zip that holds the files of one solution. */
export async function uploadSolution(
  actor: Actor,
  assignmentId: string,
  query: URLSearchParams,
  bytes: Uint8Array,
): Promise<SolutionView> {
  await requireAssignment(actor, assignmentId, "staff");
  const [kind, name] = [query.get("kind"), query.get("name")];
  if (name === null || !/\.(java|zip)$/i.test(name))
    return addSolution(actor, assignmentId, { kind, name, source: decodeLines(bytes) });
  const { suite } = await loadDraft(assignmentId);
  const { files } = await gatherFiles([{ name, bytes }], { given: suite.files }).catch((error: unknown) => {
    throw asRefusal(error);
  });
  return addSolution(actor, assignmentId, { kind, name, files });
}

export function editSolution(actor: Actor, assignmentId: string, id: string, input: unknown): Promise<SolutionView> {
  return change(actor, assignmentId, "edit", async (transaction) => {
    const before = await requireSolution(transaction, assignmentId, id);
    const { changes, expected } = parseEdit(fields.partial(), input);
    const { kind = before.kind, name = before.name, ...sent } = changes;
    const newSource = Object.keys(sent).length > 0 ? sourceIn(sent) : undefined;
    const source = newSource ?? before.source;
    const data = { kind, name: fileNameOf(name, source), source };
    const wanted = { kind: changes.kind, name: changes.name && data.name, source: newSource };
    refuseStale({ changes: wanted, expected }, before, LABELS, show);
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
    refuseStale(parseEdit(z.strictObject({}), input), before, LABELS, show);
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
