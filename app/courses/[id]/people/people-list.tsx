"use client";

import { useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { Person } from "../../../../server/courses/list-people.ts";
import type { Group, PagedPeople } from "../../../../server/courses/page-of-people.ts";
import { Alert } from "../../../_components/alert.tsx";
import { Empty } from "../../../_components/card.tsx";
import { DataTable } from "../../../_components/data-table.tsx";
import { InputField, SelectField } from "../../../_components/field.tsx";
import { Link } from "../../../_components/link.tsx";
import { Modal } from "../../../_components/modal.tsx";
import { Pager } from "../../../_components/pager.tsx";
import { plural } from "../../../_lib/plural.ts";
import { ROLE_NAMES } from "../../../_lib/role-names.ts";
import { usePages } from "../../../_lib/use-pages.ts";
import { ManageMember } from "./member-forms.tsx";

interface Props {
  courseId: string;
  first: PagedPeople;
  ownId: string;
  mayChange: boolean;
}

type View = Record<"q" | "group" | "section", string>;

const GROUPS: [Group, string][] = [
  ["current", "Everyone"],
  ["students", "Students"],
  ["staff", "Staff"],
  ["waiting", "Never signed in"],
  ["dropped", "Dropped"],
];

const ACCOUNT_STATES: Record<Person["account"], string> = { active: "Active", invited: "Invited", new: "Not invited" };

export function PeopleList({ courseId, first, ownId, mayChange }: Props): ReactNode {
  const query = useSearchParams();
  const [view, setView] = useState<View>({
    q: query.get("q") ?? "",
    group: GROUPS.find(([name]) => name === query.get("group"))?.[0] ?? "current",
    section: query.get("section") ?? "",
  });
  const [managed, setManaged] = useState<Person>();

  const { groups, sections } = first;
  const { q: search, group } = view;
  // An edit may empty the chosen section.
  const section = sections.includes(view.section) ? view.section : "";
  const { answer, coming, error, turn } = usePages(`/courses/${courseId}/members`, first, {
    opening: Math.floor(Number(query.get("page"))) || 1,
    filter: { q: search.trim(), group: group === "current" ? "" : group, section },
  });
  const { members, page } = answer;

  /** The view is kept in the address, so that it is still there after a look at one person. */
  function show(changes: Partial<View>, number?: number): void {
    const next = { ...view, ...changes };
    setView(next);
    if (number) turn(number);
    const parameters = Object.entries({ ...next, page: String(number ?? "") }).filter(([, value]) => value);
    window.history.replaceState(null, "", `?${new URLSearchParams(parameters)}`);
  }

  return (
    <>
      <div role="search" className="grid grid-cols-2 gap-3 border-b border-line p-4 sm:grid-cols-[2fr_1fr_1fr]">
        <InputField
          label="Search"
          type="search"
          placeholder="Name, email, student ID or login"
          value={search}
          onChange={(event) => show({ q: event.target.value })}
          className="max-sm:col-span-2"
        />
        <SelectField label="Show" value={group} onChange={(event) => show({ group: event.target.value })}>
          {GROUPS.map(([name, label]) => (
            <option key={name} value={name}>
              {label} ({groups[name].toLocaleString("en")})
            </option>
          ))}
        </SelectField>
        <SelectField label="In section" value={section} onChange={(event) => show({ section: event.target.value })}>
          <option value="">All sections</option>
          {sections.map((name) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </SelectField>
      </div>
      <Alert>{error}</Alert>
      <Pager of="people" page={page} coming={coming} onTurn={(number) => show({}, number)} />
      {members.length === 0 ? (
        <Empty>Nobody matches.</Empty>
      ) : (
        <DataTable label="People">
          <thead>
            <tr>
              <th scope="col">Name</th>
              {["Role", "Section", "Student ID", "Account"].map((heading) => (
                <th key={heading} scope="col" className="max-md:hidden">
                  {heading}
                </th>
              ))}
              {mayChange && (
                <th scope="col">
                  <span className="sr-only">Actions</span>
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {members.map((person) => (
              <Row key={person.id} courseId={courseId} person={person} onManage={mayChange ? setManaged : undefined} />
            ))}
          </tbody>
        </DataTable>
      )}
      <p role="status" className="border-t border-line px-4 py-3 text-sm text-muted">
        {plural(page.total, "person", "people")}
      </p>
      {managed && (
        <ManageDialog
          courseId={courseId}
          first={first}
          opened={managed}
          ownId={ownId}
          onClose={() => setManaged(undefined)}
        />
      )}
    </>
  );
}

interface DialogProps extends Omit<Props, "mayChange"> {
  opened: Person;
  onClose(): void;
}

/** Follows its person, whom an edit may take off the page that is shown. */
function ManageDialog({ courseId, first, opened, ownId, onClose }: DialogProps): ReactNode {
  const { answer } = usePages(`/courses/${courseId}/members`, first, { filter: { userId: opened.id } });
  const person = [...first.members, ...answer.members].find(({ id }) => id === opened.id) ?? opened;
  return (
    <Modal title={`${person.name} (${person.email})`} onClose={onClose}>
      <ManageMember courseId={courseId} person={person} isOwn={person.id === ownId} />
    </Modal>
  );
}

function Row({
  courseId,
  person,
  onManage,
}: {
  courseId: string;
  person: Person;
  onManage?(person: Person): void;
}): ReactNode {
  const { id, name, email, role, section, studentId, account } = person;
  return (
    <tr>
      <th scope="row" className="font-medium wrap-anywhere">
        {role === "student" ? (
          <Link href={`/courses/${courseId}/grades/${id}`} className="link">
            {name}
          </Link>
        ) : (
          name
        )}
        <span className="block text-xs font-normal text-muted">{email}</span>
        <span className="block text-xs font-normal text-muted md:hidden">
          {[ROLE_NAMES[role], section, studentId, ACCOUNT_STATES[account]].filter(Boolean).join(" · ")}
        </span>
      </th>
      <td className="max-md:hidden">{ROLE_NAMES[role]}</td>
      <td className="max-md:hidden">{section}</td>
      <td className="max-md:hidden">{studentId}</td>
      <td className={`max-md:hidden ${account === "active" ? "text-muted" : "text-warn"}`}>
        {ACCOUNT_STATES[account]}
      </td>
      {onManage && (
        <td className="text-right">
          <button
            type="button"
            className="button"
            aria-label={`Manage ${name}`}
            aria-haspopup="dialog"
            onClick={() => onManage(person)}
          >
            Manage
          </button>
        </td>
      )}
    </tr>
  );
}
