// Compares three things: what an assignment took from the catalog, what the catalog has now, and what staff have now.
import { z } from "zod";
import { listAssignments, loadAssignment, loadExamples, suiteSchema, type Assignment } from "../../grader/formats.ts";
import type { AssignmentRow } from "../access/assignments.ts";
import { partsOf } from "../assignments/catalog-origin.ts";
import type { CatalogOrigin, Solution } from "../storage/generated/client.ts";
import { readStoredContent, tryReading, UnreadableJson, type StoredContent } from "../storage/stored-json.ts";
import { isSameContent, type SuiteContent } from "../suites/content.ts";
import { hashText } from "../support/hash.ts";

/** A text or a solution that the catalog has otherwise than the assignment. */
export interface PartChange {
  /** A text's column, such as `statement`, or a solution's kind and name, such as `wrong/lost-update.ts`. */
  key: string;
  /** Null where there is none. */
  own: string | null;
  catalog: string | null;
  /** Whether taking it may undo what staff did. */
  edited: boolean;
}

export const TEXTS = ["statement", "starter", "javaStatement", "javaStarter"] as const;

// The files are part of the installation, and do not change while it runs.
const originals = new Map<string, Assignment | null>();

/** Null if the catalog no longer has it. */
export function findOriginal(name: string): Assignment | null {
  if (!originals.has(name)) originals.set(name, listAssignments().includes(name) ? loadAssignment(name) : null);
  return originals.get(name)!;
}

/** A default that a later release fills in is no difference. */
export function isSameSuite(a: SuiteContent, b: SuiteContent): boolean {
  const filled = ({ problem, suite }: SuiteContent): SuiteContent => ({
    problem,
    suite: suiteSchema.safeParse(suite).data ?? suite,
  });
  return isSameContent(a, b) || isSameContent(filled(a), filled(b));
}

/** Whether the catalog's suite has changed since it was taken, unless staff have made the same change themselves. */
export function hasNewerSuite(
  origin: StoredContent & { name: string },
  own: (StoredContent | null | undefined)[],
): boolean {
  const original = findOriginal(origin.name);
  if (!original) return false;
  return [origin, ...own].every((stored) => {
    const content = stored && tryReading(() => readStoredContent(stored));
    return !content || content instanceof UnreadableJson || !isSameSuite(content, original);
  });
}

export function hashesOf(origin: CatalogOrigin): Record<string, string> {
  return z.record(z.string(), z.string()).catch({}).parse(origin.hashes);
}

/** Leaves out what only staff have changed, added or removed. */
export function changedParts(
  origin: CatalogOrigin,
  original: Assignment,
  texts: Pick<AssignmentRow, (typeof TEXTS)[number]>,
  solutions: Solution[],
): PartChange[] {
  const taken = hashesOf(origin);
  const offered = partsOf(original, loadExamples(original.name));
  // Letter case does not tell solutions apart.
  const owned = new Map([
    ...TEXTS.map((key) => [key.toLowerCase(), texts[key]] as const),
    ...solutions.map(({ kind, name, source }) => [`${kind}/${name}`.toLowerCase(), source] as const),
  ]);
  return [...new Set([...offered.keys(), ...Object.keys(taken)])].flatMap((key) => {
    const [own, catalog] = [owned.get(key.toLowerCase()) || null, offered.get(key) || null];
    const isAsTaken = (text: string | null): boolean => hashText(text ?? "") === (taken[key] ?? hashText(""));
    // A text that the catalog lacks is for a language that staff added.
    if (own === catalog || isAsTaken(catalog) || (catalog === null && !key.includes("/"))) return [];
    return [{ key, own, catalog, edited: !isAsTaken(own) }];
  });
}
