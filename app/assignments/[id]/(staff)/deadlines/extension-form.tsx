"use client";

import type { ReactNode } from "react";
import type { Candidate } from "../../../../../server/deadlines/extensions.ts";
import { Empty } from "../../../../_components/card.tsx";
import { InputField, SelectField } from "../../../../_components/field.tsx";
import { TaskForm } from "../../../../_components/task-form.tsx";
import { callApi } from "../../../../_lib/call-api.ts";

export function ExtensionForm({ assignmentId, students }: { assignmentId: string; students: Candidate[] }): ReactNode {
  if (students.length === 0) return <Empty>The course has no students yet.</Empty>;
  async function grant(values: FormData, form: HTMLFormElement): Promise<void> {
    await callApi("PUT", `/assignments/${assignmentId}/extensions/${values.get("student")}`, {
      days: Number(values.get("days")),
      extraAttempts: Number(values.get("extraAttempts")),
    });
    form.reset();
  }
  return (
    <TaskForm button="Grant extension" done="Granted." onSubmit={grant}>
      <SelectField name="student" label="Student" required hint="A new extension replaces their earlier one.">
        <option value="">Choose…</option>
        {students.map(({ id, name, email }) => (
          <option key={id} value={id}>
            {name} ({email})
          </option>
        ))}
      </SelectField>
      <div className="grid grid-cols-2 gap-4">
        <InputField type="number" name="days" label="Days" min={0} defaultValue={1} />
        <InputField type="number" name="extraAttempts" label="Extra attempts" min={0} defaultValue={0} />
      </div>
    </TaskForm>
  );
}
