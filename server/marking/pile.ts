// The work that there is to mark in one assignment: one entry for each submission that counts for somebody.
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { OWNED_SUBMISSIONS } from "../access/credits.ts";
import type { Standing } from "../grades/standing.ts";
import { parseInput } from "../input.ts";
import { loadClassWork } from "../statistics/class-work.ts";
import { Prisma } from "../storage/generated/client.ts";
import { readMany } from "../storage/read-many.ts";
import { hashText } from "../support/hash.ts";
import { mapInTurns } from "../support/in-turns.ts";

/** `earlier` has every mark, but some were given on another submission. With no rubric, a comment makes work `marked`. */
export type MarkingState = "unmarked" | "earlier" | "marked";

/** It holds nothing of a student's but `label`, so any of it may go to the browser. */
export interface Entry {
  /** Stays the same when a later submission comes. */
  key: string;
  /** The names of those whose work it is, or a pseudonym. */
  label: string;
  submissionId: string;
  state: MarkingState;
  /** Some of its marks were given on another submission. */
  hasEarlierMarks: boolean;
  hasOpenSecondLook: boolean;
  comments: number;
}

export interface Pile {
  /** By name, or else by key. */
  entries: Entry[];
  hasRubric: boolean;
  /** The students for whom no submission counts. */
  withoutWork: number;
}

const FILTERS = {
  all: () => true,
  unmarked: ({ state }) => state === "unmarked",
  earlier: ({ hasEarlierMarks }) => hasEarlierMarks,
  "second-look": ({ hasOpenSecondLook }) => hasOpenSecondLook,
} satisfies Record<string, (entry: Entry) => boolean>;

export type Filter = keyof typeof FILTERS;

/** How many entries each filter lets through. */
export type Counts = Record<Filter, number>;

const querySchema = z.object({
  names: z.enum(["hidden", "shown"]).default("hidden"),
  show: z.enum(Object.keys(FILTERS) as Filter[]).default("all"),
  find: z.string().default(""),
  page: z.string().optional(),
});

export type PileQuery = z.output<typeof querySchema>;

export function parseQuery(input: unknown): PileQuery {
  return parseInput(querySchema, input);
}

export function matcherOf({ show, find }: PileQuery): (entry: Entry) => boolean {
  const wanted = find.trim().toLowerCase();
  return (entry) => FILTERS[show](entry) && entry.label.toLowerCase().includes(wanted);
}

export function countsOf(entries: Entry[]): Counts {
  const counts = Object.entries(FILTERS).map(([name, passes]) => [name, entries.filter(passes).length]);
  return Object.fromEntries(counts);
}

interface Owner {
  id: string;
  name: string;
  marks: Standing["marks"];
}

/** For staff. */
export async function loadPile(actor: Actor, id: string, { names }: Pick<PileQuery, "names">): Promise<Pile> {
  const { assignment, members, works } = await loadClassWork(actor, id);
  const [asking, comments] = await Promise.all([findAsking(assignment.id), countComments(assignment.id)]);
  const ownersOf = new Map<string, Owner[]>();
  for (const [index, { counted, marks }] of works.entries()) {
    if (!counted) continue;
    const owner = { id: members[index].id, name: members[index].name, marks };
    ownersOf.set(counted.attempt.id, [...(ownersOf.get(counted.attempt.id) ?? []), owner]);
  }
  const hasRubric = assignment.rubricPoints > 0;

  const entries = await mapInTurns(ownersOf, ([submissionId, owners]): Entry => {
    // Keys differ with and without names, and between assignments, so that seeing one beside a name gives no other away.
    const seed = [names, assignment.id, owners.map((owner) => owner.id).sort()[0]].join();
    const key = hashText(seed).slice(0, 16);
    const commentCount = comments.get(submissionId) ?? 0;
    const isDone = hasRubric ? owners.every(({ marks }) => marks?.unmarked === 0) : commentCount > 0;
    const hasEarlierMarks = owners.some(({ marks }) => marks?.isForOther);
    return {
      key,
      label: names === "shown" ? owners.map(({ name }) => name).join(", ") : `Solution ${key.slice(0, 7)}`,
      submissionId,
      state: !isDone ? "unmarked" : hasEarlierMarks ? "earlier" : "marked",
      hasEarlierMarks,
      hasOpenSecondLook: owners.some((owner) => asking.has(owner.id)),
      comments: commentCount,
    };
  });
  if (names === "hidden") entries.sort((a, b) => (a.key < b.key ? -1 : 1));
  return { entries, hasRubric, withoutWork: works.filter(({ counted }) => !counted).length };
}

/** Those who own a submission with a request that has no answer yet. */
async function findAsking(assignmentId: string): Promise<Set<string>> {
  const rows = await readMany<{ userId: string }>(Prisma.sql`
    SELECT s."userId" FROM ${OWNED_SUBMISSIONS} s JOIN "SecondLook" l ON l."submissionId" = s.id
    WHERE s."assignmentId" = ${assignmentId}::uuid AND l.answer IS NULL`);
  return new Set(rows.map(({ userId }) => userId));
}

async function countComments(assignmentId: string): Promise<Map<string, number>> {
  const rows = await readMany<{ submissionId: string; count: number }>(Prisma.sql`
    SELECT p."submissionId", count(*) FROM "Comment" c JOIN "CommentPlace" p ON p."commentId" = c.id
    WHERE c."assignmentId" = ${assignmentId}::uuid GROUP BY 1`);
  return new Map(rows.map(({ submissionId, count }) => [submissionId, count]));
}
