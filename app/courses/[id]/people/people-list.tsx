"use client";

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

const GROUPS: [Group, string][] = [
  ["current", "Everyone"],
  ["students", "Students"],
  ["staff", "Staff"],
  ["waiting", "Never signed in"],
  ["dropped", "Dropped"],
];

const ACCOUNT_STATES: Record<Person["account"], string> = { active: "Active", invited: "Invited", new: "Not invited" };

export function PeopleList({ courseId, first, ownId, mayChange }: Props): ReactNode {
  const [search, setSearch] = useState("");
  const [group, setGroup] = useState("current");
  const [chosenSection, setSection] = useState("");
  const [managed, setManaged] = useState<Person>();

  const { groups, sections } = first;
  // An edit may empty the chosen section.
  const section = sections.includes(chosenSection) ? chosenSection : "";
  const { answer, coming, error, turn } = usePages(`/courses/${courseId}/members`, first, {
    filter: { q: search.trim(), group: group === "current" ? "" : group, section },
  });
  const { members, page } = answer;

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
          {GROUPS.map(([name, label]) => (
            <option key={name} value={name}>
              {label} ({groups[name].toLocaleString("en")})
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
      <Alert>{error}</Alert>
      <Pager of="people" page={page} coming={coming} onTurn={turn} />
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
