"use client";

import { useState, type ReactNode } from "react";
import type { Candidate, ExtensionView } from "../../../../../server/deadlines/extensions.ts";
import { Empty } from "../../../../_components/card.tsx";
import { EditForm } from "../../../../_components/edit-form.tsx";
import { InputField, SelectField } from "../../../../_components/field.tsx";

interface Props {
  assignmentId: string;
  students: Candidate[];
  extensions: ExtensionView[];
}

export function ExtensionForm({ assignmentId, students, extensions }: Props): ReactNode {
  const [userId, setUserId] = useState("");
  if (students.length === 0) return <Empty>The course has no students yet.</Empty>;
  const held = extensions.find((extension) => extension.userId === userId);
  return (
    <div className="space-y-4 p-4">
      <SelectField
        label="Student"
        value={userId}
        onChange={({ target }) => setUserId(target.value)}
        autoComplete="off"
        hint={
          userId
            ? held && "They have an extension, which is shown below."
            : "Choose whose extension to grant or change."
        }
      >
        <option value="">Choose…</option>
        {students.map(({ id, name, email }) => (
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
