// Shows staff what the catalog has changed since an assignment came from it, and takes what they choose.
import { z } from "zod";
import { count, joinWords, suiteYaml, type Suite } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { requireRole } from "../access/roles.ts";
import { audited } from "../audit/audited.ts";
import { parseInput } from "../input.ts";
import { EXPECTED, Refusal, wrongField } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { SolutionKind } from "../storage/generated/client.ts";
import { lockAssignment } from "../storage/row-locks.ts";
import { storableJson } from "../storage/storable.ts";
import { readStoredContent } from "../storage/stored-json.ts";
import { problemView, type ProblemView, type SuiteContent } from "../suites/content.ts";
import { findSolutions } from "../suites/solutions.ts";
import { loadDraft, storeDraft, type StoredDraft } from "../suites/stored-draft.ts";
import { hashJson, hashText } from "../support/hash.ts";
import {
  changedParts,
  findOriginal,
  hashesOf,
  hasNewerSuite,
  isSameSuite,
  type PartChange,
} from "./catalog-changes.ts";

type ShownSuite = ProblemView & { suite: Suite; suiteYaml: string };

export interface CatalogUpdate {
  /** The assignment's name in the catalog. */
  name: string;
  /** Whether the catalog's suite has changed since it was taken. */
  newer: boolean;
  /** Null if the draft is the catalog's suite already. */
  suites: { taken: ShownSuite; draft: ShownSuite; catalog: ShownSuite } | null;
  /** Staff's changes that the catalog's suite would replace in the draft, and whether a version keeps them. */
  edits: "none" | "published" | "unpublished";
  parts: PartChange[];
  /** Of all the above. Taking is refused if any has changed. */
  fingerprint: string;
}

interface Comparison {
  update: CatalogUpdate;
  draft: StoredDraft;
  catalog: SuiteContent;
  hashes: Record<string, string>;
}

const shown = ({ problem, suite }: SuiteContent): ShownSuite => ({
  ...problemView(problem),
  suite,
  suiteYaml: suiteYaml(suite),
});

async function compare(transaction: Transaction, id: string): Promise<Comparison | null> {
  const origin = await transaction.catalogOrigin.findUnique({
    where: { assignmentId: id },
    include: { assignment: true },
  });
  const catalog = origin && findOriginal(origin.name);
  if (!origin || !catalog) return null;
  const [draft, taken] = [await loadDraft(id, transaction), readStoredContent(origin)];
  const isCurrent = isSameSuite(draft, catalog);
  const isPublished = draft.published !== null && isSameSuite(draft, draft.published);
  const facts: Omit<CatalogUpdate, "fingerprint"> = {
    name: origin.name,
    newer: hasNewerSuite(origin, [draft, draft.published]),
    suites: isCurrent ? null : { taken: shown(taken), draft: shown(draft), catalog: shown(catalog) },
    edits: isCurrent || isSameSuite(draft, taken) ? "none" : isPublished ? "published" : "unpublished",
    parts: changedParts(origin, catalog, origin.assignment, await findSolutions(id, transaction)),
  };
  const update = { ...facts, fingerprint: hashJson([facts, draft.revision]) };
  return { update, draft, catalog, hashes: hashesOf(origin) };
}

/** Null unless it came from an assignment that the catalog still has. */
export async function readCatalogUpdate(actor: Actor, id: string): Promise<CatalogUpdate | null> {
  await requireAssignment(actor, id, "staff");
  return (await compare(database(), id))?.update ?? null;
}

/** The ids of a course's assignments for which the catalog has a newer suite. */
export async function listOutdated(actor: Actor, courseId: string): Promise<string[]> {
  await requireRole(actor, courseId, "staff");
  const content = { select: { problem: true, suite: true } } as const;
  const origins = await database().catalogOrigin.findMany({
    where: { assignment: { courseId } },
    omit: { hashes: true },
  });
  const changed = new Map(origins.filter((each) => hasNewerSuite(each, [])).map((each) => [each.assignmentId, each]));
  const rows = await database().assignment.findMany({
    where: { id: { in: [...changed.keys()] } },
    select: { id: true, draft: content, suiteVersions: { ...content, orderBy: { version: "desc" }, take: 1 } },
  });
  return rows
    .filter(({ id, draft, suiteVersions }) => hasNewerSuite(changed.get(id)!, [draft, ...suiteVersions]))
    .map(({ id }) => id);
}

const choices = z.strictObject({
  fingerprint: z.string(),
  suite: z.boolean().default(true),
  parts: z.array(z.string()).max(1000).default([]),
  /** Needed for whatever would undo staff's own changes. */
  replaceEdits: z.boolean().default(false),
});

/** The suite goes into the draft, so no grade moves. Texts and solutions have no draft, and change at once. */
export async function takeCatalogUpdate(actor: Actor, id: string, input: unknown): Promise<void> {
  const { courseId, title } = (await requireAssignment(actor, id, "staff")).assignment;
  const chosen = parseInput(choices, input);
  await audited(actor, courseId, async (transaction, record) => {
    await lockAssignment(transaction, id);
    const comparison = await compare(transaction, id);
    if (!comparison) throw new Refusal("conflict", `${title} did not come from an assignment that the catalog has.`);
    const { update, draft, catalog, hashes } = comparison;
    if (chosen.fingerprint !== update.fingerprint) {
      throw new Refusal(
        "conflict",
        "The assignment or the catalog has changed since you looked, so nothing was taken. Look at the differences again.",
        EXPECTED,
      );
    }
    const parts = update.parts.filter(({ key }) => chosen.parts.includes(key));
    const unknown = chosen.parts.find((key) => !parts.some((part) => part.key === key));
    if (unknown !== undefined) throw wrongField("parts", `The catalog has no change to ${JSON.stringify(unknown)}.`);
    const takesSuite = chosen.suite && update.suites !== null;
    if (!takesSuite && parts.length === 0) throw new Refusal("invalid", "Choose something to take.");
    const undone = [
      ...(takesSuite && update.edits !== "none" ? ["the suite"] : []),
      ...parts.filter(({ edited }) => edited).map(({ key }) => key),
    ];
    if (undone.length > 0 && !chosen.replaceEdits) {
      throw new Refusal(
        "conflict",
        `This would replace your staff's changes to ${joinWords(undone)}. Confirm that, or leave ${undone.length === 1 ? "it" : "them"} out.`,
        "replaceEdits",
      );
    }

    const { problem, suite } = catalog;
    if (takesSuite)
      await storeDraft(transaction, id, actor.id, { problem, suite, revision: draft.revision + 1, flaws: [] });
    for (const part of parts) {
      await takePart(transaction, id, part);
      if (part.catalog === null) delete hashes[part.key];
      else hashes[part.key] = hashText(part.catalog);
    }
    await transaction.catalogOrigin.update({
      where: { assignmentId: id },
      data: {
        hashes,
        ...((takesSuite || !update.suites) && { problem: storableJson(problem), suite: storableJson(suite) }),
      },
    });

    const texts = parts.filter(({ key }) => !key.includes("/"));
    const solutions = parts.length - texts.length;
    const taken = [
      ...(takesSuite ? ["the suite as a draft"] : []),
      ...texts.map(({ key }) => `the ${key.replace(/^javaS/, "Java s")}`),
      ...(solutions > 0 ? [count(solutions, "solution")] : []),
    ];
    record({
      action: "catalog.take",
      summary: `Took ${joinWords(taken)} from the catalog for ${title}.`,
      details: {
        assignmentId: id,
        parts: parts.map(({ key }) => key),
        before: {
          ...Object.fromEntries(texts.map(({ key, own }) => [key, own])),
          ...(takesSuite &&
            update.edits === "unpublished" && {
              draft: { ...problemView(draft.problem), suiteYaml: suiteYaml(draft.suite) },
            }),
        },
      },
    });
  });
}

async function takePart(transaction: Transaction, assignmentId: string, { key, catalog }: PartChange): Promise<void> {
  const [kind, name] = key.split("/") as [SolutionKind, string?];
  if (name === undefined) {
    await transaction.assignment.update({ where: { id: assignmentId }, data: { [key]: catalog } });
    return;
  }
  const solutions = await findSolutions(assignmentId, transaction);
  const old = solutions.find((each) => each.kind === kind && each.name.toLowerCase() === name.toLowerCase());
  if (catalog === null) await transaction.solution.delete({ where: { id: old!.id } });
  else if (old) await transaction.solution.update({ where: { id: old.id }, data: { source: catalog } });
  else await transaction.solution.create({ data: { assignmentId, kind, name, source: catalog } });
}
