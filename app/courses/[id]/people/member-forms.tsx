"use client";

import { useState, type ReactNode } from "react";
import type { Person } from "../../../../server/courses/list-people.ts";
import type { Member } from "../../../../server/courses/members.ts";
import { ApiButton } from "../../../_components/api-button.tsx";
import { EditForm } from "../../../_components/edit-form.tsx";
import { InputField, SelectField } from "../../../_components/field.tsx";
import { LinkIssuer } from "../../../_components/link-issuer.tsx";
import { TaskForm } from "../../../_components/task-form.tsx";
import { callApi } from "../../../_lib/call-api.ts";
import { ROLE_NAMES } from "../../../_lib/role-names.ts";

export function AddMemberForm({ courseId }: { courseId: string }): ReactNode {
  const [added, setAdded] = useState<string>();
  async function add(values: FormData, form: HTMLFormElement): Promise<void> {
    const { name } = await callApi<Member>("POST", `/courses/${courseId}/members`, Object.fromEntries(values));
    setAdded(name);
    form.reset();
    form.querySelector("input")?.focus();
  }
  return (
    <TaskForm onSubmit={add} button="Add" done={`Added ${added}.`}>
      <InputField
        label="Email"
        name="email"
        type="email"
        required
        autoComplete="off"
        hint="Nothing is sent to it. Someone new to the site then needs an invitation link from you."
      />
      <MemberFields firstRole="student" />
    </TaskForm>
  );
}

export function ManageMember({
  courseId,
  person,
  isOwn,
}: {
  courseId: string;
  person: Person;
  isOwn: boolean;
}): ReactNode {
  const path = `/courses/${courseId}/members/${person.id}`;
  const { name, email, dropped, account, mayIssueLink } = person;
  return (
    <div className="divide-y divide-line">
      <EditForm saved={person} save={(edit) => callApi("PATCH", path, edit)} button="Save" done="Saved.">
        <MemberFields />
      </EditForm>
      {!dropped && !isOwn && (
        <div className="p-4">
          {mayIssueLink ? (
            <LinkIssuer path={`${path}/link`} email={email} activated={account === "active"} />
          ) : (
            <p className="text-sm text-muted">
              Only an administrator can make a link for this account, as it is an instructor&rsquo;s or is used outside
              your courses.
            </p>
          )}
        </div>
      )}
      <div className="space-y-2 p-4">
        <ApiButton
          method="PATCH"
          path={path}
          body={{ dropped: !dropped }}
          confirm={dropped ? undefined : `Drop ${isOwn ? "yourself" : name} from the course?`}
          className={dropped ? "button" : "button button-danger"}
        >
          {dropped ? "Restore to the course" : "Drop from the course"}
        </ApiButton>
        <span className="hint">A dropped person has no access. Their submissions and grades are kept.</span>
      </div>
    </div>
  );
}

function MemberFields({ firstRole }: { firstRole?: Member["role"] }): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-4">
      <InputField label="Name" name="name" maxLength={200} required autoComplete="off" className="col-span-2" />
      <SelectField label="Role" name="role" defaultValue={firstRole}>
        {Object.entries(ROLE_NAMES).map(([role, name]) => (
          <option key={role} value={role}>
            {name}
          </option>
        ))}
      </SelectField>
      <InputField label="Section" name="section" />
      <InputField label="Student ID" name="studentId" autoComplete="off" />
      <InputField label="LMS login" name="login" autoComplete="off" />
    </div>
  );
}
