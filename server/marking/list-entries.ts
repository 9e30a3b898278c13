import type { Actor } from "../access/actor.ts";
import { pageOf, type Paged } from "../support/paging.ts";
import { countsOf, loadPile, matcherOf, parseQuery, type Counts, type Entry, type Pile } from "./pile.ts";
import { findColleagues } from "./presence.ts";

export interface EntryList extends Paged<Entry & { colleagues: string[] }>, Omit<Pile, "entries"> {
  counts: Counts;
}

/** One page of the work to mark. For staff. */
export async function listEntries(actor: Actor, assignmentId: string, input: unknown): Promise<EntryList> {
  const query = parseQuery(input);
  const { entries, ...pile } = await loadPile(actor, assignmentId, query);
  const colleagues = await findColleagues(actor, assignmentId);
  const { rows, page } = pageOf(entries.filter(matcherOf(query)), query.page);
  return {
    ...pile,
    counts: countsOf(entries),
    rows: rows.map((entry) => ({ ...entry, colleagues: colleagues.get(entry.submissionId) ?? [] })),
    page,
  };
}
