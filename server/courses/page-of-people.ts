import { z } from "zod";
import { parseOptions } from "../spreadsheets/options.ts";
import { pageOf, type Page } from "../support/paging.ts";
import { matcherFor, searchText, sectionsOf } from "./find-people.ts";
import type { Person } from "./list-people.ts";

const GROUPS = {
  current: ({ dropped }) => !dropped,
  students: ({ dropped, role }) => !dropped && role === "student",
  staff: ({ dropped, role }) => !dropped && role !== "student",
  waiting: ({ dropped, account }) => !dropped && account !== "active",
  dropped: ({ dropped }) => dropped,
} satisfies Record<string, (person: Person) => boolean>;

/** `waiting`: those who have never signed in. */
export type Group = keyof typeof GROUPS;

const GROUP_NAMES = Object.keys(GROUPS) as Group[];

const FILTER = z.object({
  q: z.string().default(""),
  group: z.enum(GROUP_NAMES).default("current"),
  section: z.string().optional(),
  /** In place of the other three. */
  userId: z.string().optional(),
});

export interface PagedPeople {
  members: Person[];
  page: Page;
  /** These two are of the whole course. */
  groups: Record<Group, number>;
  sections: string[];
}

export function pageOfPeople(people: Person[], number = 1, filter: unknown = {}): PagedPeople {
  const { q, group, section, userId } = parseOptions(FILTER, filter);
  const isSought = matcherFor(q);
  const matches = people.filter((person) =>
    userId
      ? person.id === userId
      : GROUPS[group](person) && (!section || person.section === section) && isSought(searchText(person)),
  );
  const { rows: members, page } = pageOf(matches, number);
  const sizes = GROUP_NAMES.map((name) => [name, people.filter(GROUPS[name]).length]);
  return { members, page, groups: Object.fromEntries(sizes), sections: sectionsOf(people) };
}
