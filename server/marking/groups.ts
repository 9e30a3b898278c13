import type { Actor } from "../access/actor.ts";
import { notFound } from "../refusal.ts";
import { Prisma } from "../storage/generated/client.ts";
import { readMany } from "../storage/read-many.ts";
import { pageOf, type Paged } from "../support/paging.ts";
import type { FailurePattern } from "./failure-pattern.ts";
import { loadPile, parseQuery, type Entry, type PileQuery } from "./pile.ts";
import { readFailures } from "./read-failures.ts";

const GROUPS_ON_A_PAGE = 30;
const MAX_SHARED_COMMENTS = 5;

type Member = Entry & { message: string };

interface Group {
  key: string;
  pattern: FailurePattern;
  members: Member[];
}

export type GroupList = Paged<{ key: string; pattern: FailurePattern; size: number; commented: number }>;

export interface OpenGroup extends Paged<Member> {
  key: string;
  pattern: FailurePattern;
  /** Of all its members, not only this page's. */
  submissionIds: string[];
  /** The commonest comments among its members. */
  comments: { id: string; text: string; isPrivate: boolean; members: number }[];
}

/** The solutions that fail in the same way, largest group first. For staff. */
export async function listGroups(actor: Actor, assignmentId: string, input: unknown): Promise<GroupList> {
  const query = parseQuery(input);
  const rows = (await loadGroups(actor, assignmentId, query)).map(({ members, ...group }) => {
    return { ...group, size: members.length, commented: members.filter(({ comments }) => comments > 0).length };
  });
  rows.sort((a, b) => b.size - a.size || a.key.localeCompare(b.key));
  return pageOf(rows, query.page, GROUPS_ON_A_PAGE);
}

export async function openGroup(actor: Actor, assignmentId: string, key: string, input: unknown): Promise<OpenGroup> {
  const query = parseQuery(input);
  const group = (await loadGroups(actor, assignmentId, query)).find((group) => group.key === key);
  if (!group) throw notFound("group");
  const submissionIds = group.members.map(({ submissionId }) => submissionId);
  const comments = await readMany<OpenGroup["comments"][number]>(Prisma.sql`
    SELECT c.id, c.text, c."isPrivate", count(*) AS members
    FROM unnest(string_to_array(${submissionIds.join()}, ',')::uuid[]) s(id)
    JOIN "CommentPlace" p ON p."submissionId" = s.id JOIN "Comment" c ON c.id = p."commentId"
    GROUP BY c.id ORDER BY members DESC, c.id DESC LIMIT ${MAX_SHARED_COMMENTS}`);
  return { key, pattern: group.pattern, submissionIds, comments, ...pageOf(group.members, query.page) };
}

async function loadGroups(actor: Actor, assignmentId: string, query: PileQuery): Promise<Group[]> {
  const { entries } = await loadPile(actor, assignmentId, query);
  const failures = await readFailures(entries.map(({ submissionId }) => submissionId));
  const groups = new Map<string, Group>();
  for (const entry of entries) {
    const failure = failures.get(entry.submissionId);
    if (!failure) continue;
    const { key, pattern, message } = failure;
    if (!groups.has(key)) groups.set(key, { key, pattern, members: [] });
    groups.get(key)!.members.push({ ...entry, message });
  }
  return [...groups.values()];
}
