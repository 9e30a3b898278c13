import type { Filter } from "../../../../../server/marking/pile.ts";

export const FILTER_NAMES: Record<Filter, string> = {
  all: "All",
  unmarked: "Unmarked",
  earlier: "Marked on an earlier submission",
  "second-look": "Second look asked",
};

/** Where in the tab the user is. All of it is in the address. */
export interface Place {
  names?: "shown";
  show?: Filter;
  find?: string;
  page?: string;
  /** The key of an entry. */
  at?: string;
  /** The key of a group, or `all` for their list. */
  group?: string;
}

/** What makes no sense in an address is left out. */
export function placeOf(read: (name: string) => string | null | undefined): Place {
  const [show, at, group] = [read("show") ?? "", read("at") ?? "", read("group") ?? ""];
  return {
    names: read("names") === "shown" ? "shown" : undefined,
    show: Object.hasOwn(FILTER_NAMES, show) ? (show as Filter) : undefined,
    find: read("find") || undefined,
    page: read("page") || undefined,
    at: /^\w+$/.test(at) ? at : undefined,
    group: /^\w+$/.test(group) ? group : undefined,
  };
}

function queryOf(place: Place): string {
  const query = new URLSearchParams(Object.entries(place).filter(([, value]) => value !== undefined)).toString();
  return query && `?${query}`;
}

export function addressOf(assignmentId: string, place: Place): string {
  return `/assignments/${assignmentId}/marking${queryOf(place)}`;
}

/** The route that has what the place shows. */
export function routeOf(assignmentId: string, { at, group, ...query }: Place): string {
  const view = at ? `entries/${at}` : group === "all" ? "groups" : group ? `groups/${group}` : "entries";
  return `/assignments/${assignmentId}/marking/${view}${queryOf(query)}`;
}
