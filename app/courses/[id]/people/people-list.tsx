"use client";

import { useState, type ReactNode } from "react";
import { matcherFor, searchText, sectionsOf } from "../../../../server/courses/find-people.ts";
import type { Person } from "../../../../server/courses/list-people.ts";
import { Empty } from "../../../_components/card.tsx";
import { DataTable } from "../../../_components/data-table.tsx";
import { InputField, SelectField } from "../../../_components/field.tsx";
import { Link } from "../../../_components/link.tsx";
import { Modal } from "../../../_components/modal.tsx";
import { plural } from "../../../_lib/plural.ts";
import { ROLE_NAMES } from "../../../_lib/role-names.ts";
import { ManageMember } from "./member-forms.tsx";

interface Props {
  courseId: string;
  people: Person[];
  ownId: string;
  mayChange: boolean;
}

const GROUPS: Record<string, (person: Person) => boolean> = {
  Everyone: ({ dropped }) => !dropped,
  Students: ({ dropped, role }) => !dropped && role === "student",
  Staff: ({ dropped, role }) => !dropped && role !== "student",
  "Never signed in": ({ dropped, account }) => !dropped && account !== "active",
  Dropped: ({ dropped }) => dropped,
};

const ACCOUNT_STATES: Record<Person["account"], string> = { active: "Active", invited: "Invited", new: "Not invited" };
const FIRST_SHOWN = 100;

export function PeopleList({ courseId, people, ownId, mayChange }: Props): ReactNode {
  const [search, setSearch] = useState("");
  const [group, setGroup] = useState("Everyone");
  const [chosenSection, setSection] = useState("");
  const [showAll, setShowAll] = useState(false);
  const [managedId, setManagedId] = useState<string>();

  const sections = sectionsOf(people);
  // An edit may empty the chosen section.
  const section = sections.includes(chosenSection) ? chosenSection : "";
  const isSought = matcherFor(search);
  const matches = people
    .filter(GROUPS[group])
    .filter((person) => (!section || person.section === section) && isSought(searchText(person)));
  const shown = showAll ? matches : matches.slice(0, FIRST_SHOWN);
  const managed = people.find(({ id }) => id === managedId);

  return (
    <>
      <div role="search" className="grid grid-cols-2 gap-3 border-b border-line p-4 sm:grid-cols-[2fr_1fr_1fr]">
        <InputField
          label="Search"
          type="search"
          placeholder="Name, email, student ID or login"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
          className="max-sm:col-span-2"
        />
        <SelectField label="Show" value={group} onChange={(event) => setGroup(event.target.value)}>
          {Object.entries(GROUPS).map(([name, includes]) => (
            <option key={name} value={name}>
              {name} ({people.filter(includes).length})
            </option>
          ))}
        </SelectField>
        <SelectField label="In section" value={section} onChange={(event) => setSection(event.target.value)}>
          <option value="">All sections</option>
          {sections.map((name) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </SelectField>
      </div>
      {matches.length === 0 ? (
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
            {shown.map((person) => (
              <Row
                key={person.id}
                courseId={courseId}
                person={person}
                onManage={mayChange ? setManagedId : undefined}
              />
            ))}
          </tbody>
        </DataTable>
      )}
      <div className="flex items-center gap-3 border-t border-line px-4 py-3 text-sm text-muted">
        <span role="status">
          {shown.length < matches.length && `${shown.length} of `}
          {plural(matches.length, "person", "people")}
        </span>
        {shown.length < matches.length && (
          <button type="button" className="button text-ink" onClick={() => setShowAll(true)}>
            Show all
          </button>
        )}
      </div>
      {managed && (
        <Modal title={`${managed.name} (${managed.email})`} onClose={() => setManagedId(undefined)}>
          <ManageMember courseId={courseId} person={managed} isOwn={managed.id === ownId} />
        </Modal>
      )}
    </>
  );
}

function Row({
  courseId,
  person,
  onManage,
}: {
  courseId: string;
  person: Person;
  onManage?(id: string): void;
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
            onClick={() => onManage(id)}
          >
            Manage
          </button>
        </td>
      )}
    </tr>
  );
}
