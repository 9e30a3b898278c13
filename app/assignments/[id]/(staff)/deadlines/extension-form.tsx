"use client";

import { useState, type ReactNode } from "react";
import type { Candidate, Candidates, ExtensionView } from "../../../../../server/deadlines/extensions.ts";
import { Empty } from "../../../../_components/card.tsx";
import { EditForm } from "../../../../_components/edit-form.tsx";
import { InputField, SelectField } from "../../../../_components/field.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { usePages } from "../../../../_lib/use-pages.ts";

interface Props {
  assignmentId: string;
  students: Candidates;
  extensions: ExtensionView[];
}

export function ExtensionForm({ assignmentId, students, extensions }: Props): ReactNode {
  const [chosen, setChosen] = useState<Candidate>();
  const [search, setSearch] = useState("");
  const q = search.trim();
  const { answer, error } = usePages<Omit<Candidates, "courseId">>(`/courses/${students.courseId}/members`, students, {
    filter: q ? { q, group: "students" } : {},
  });
  if (students.page.total === 0) return <Empty>The course has no students yet.</Empty>;
  const { members, page } = answer;
  const userId = chosen?.id ?? "";
  const choices = chosen && !members.some(({ id }) => id === userId) ? [chosen, ...members] : members;
  const held = extensions.find((extension) => extension.userId === userId);
  return (
    <div className="space-y-4 p-4">
      {students.page.total > students.members.length && (
        <InputField
          label="Find a student"
          type="search"
          placeholder="Name, email, student ID or login"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          error={error}
          hint={
            page.total > members.length
              ? `The list below has the first ${members.length} of ${plural(page.total, "student")}.`
              : `${plural(page.total, "student")} found.`
          }
        />
      )}
      <SelectField
        label="Student"
        value={userId}
        onChange={({ target }) => setChosen(choices.find(({ id }) => id === target.value))}
        autoComplete="off"
        hint={
          userId
            ? held && "They have an extension, which is shown below."
            : "Choose whose extension to grant or change."
        }
      >
        <option value="">Choose…</option>
        {choices.map(({ id, name, email }) => (
          <option key={id} value={id}>
            {name} ({email})
          </option>
        ))}
      </SelectField>
      {userId && (
        <EditForm
          key={userId}
          whole
          saved={{ days: held?.days ?? 0, extraAttempts: held?.extraAttempts ?? 0 }}
          save={(edit, callReviewed) => callReviewed("PUT", `/assignments/${assignmentId}/extensions/${userId}`, edit)}
          button={held ? "Change extension" : "Grant extension"}
          done={held && "Granted."}
          className="space-y-4"
        >
          <div className="grid grid-cols-2 gap-4">
            <InputField type="number" name="days" label="Days" min={0} required />
            <InputField type="number" name="extraAttempts" label="Extra attempts" min={0} required />
          </div>
        </EditForm>
      )}
    </div>
  );
}
