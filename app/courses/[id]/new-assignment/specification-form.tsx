"use client";

import { useState, type ReactNode } from "react";
import type { CatalogView } from "../../../../server/assignments/read-catalog.ts";
import { Card } from "../../../_components/card.tsx";
import { InputField, SelectField } from "../../../_components/field.tsx";
import { ProblemFields } from "../../../_components/problem-fields.tsx";
import { TaskForm } from "../../../_components/task-form.tsx";
import { useUnsavedGuard } from "../../../_lib/use-unsaved-guard.ts";
import { useCreate } from "./use-create.ts";

export function SpecificationForm({
  courseId,
  problems,
  template,
}: { courseId: string } & Omit<CatalogView, "assignments">): ReactNode {
  const create = useCreate(courseId);
  const [base, setBase] = useState({ name: "", ...template });
  const [edits, setEdits] = useState<Partial<typeof template>>({});
  const { specification, problemYaml } = { ...base, ...edits };
  const edited = specification !== base.specification || problemYaml !== base.problemYaml;
  useUnsavedGuard(edited);

  function startFrom(name: string): void {
    if (edited && !window.confirm("Replace what you have written?")) return;
    setBase(problems.find((problem) => problem.name === name) ?? { name: "", ...template });
    setEdits({});
  }

  return (
    <Card title="From a specification of your own">
      <TaskForm
        button="Check and create"
        onSubmit={(values) => create({ title: values.get("title"), specification, problemYaml })}
      >
        <div className="grid gap-4 sm:grid-cols-2">
          <InputField label="Title" name="title" required maxLength={200} />
          <SelectField label="Start from" value={base.name} onChange={({ target }) => startFrom(target.value)}>
            <option value="">A small example: a latch</option>
            <optgroup label="Problems of the catalog">
              {problems.map(({ name }) => (
                <option key={name}>{name}</option>
              ))}
            </optgroup>
          </SelectField>
        </div>
        <ProblemFields
          value={{ specification, problemYaml }}
          onChange={(change) => setEdits({ ...edits, ...change })}
        />
        <p className="text-sm text-muted">
          You get a starter with the same methods, and a draft with two tests. All of it can be changed later.
        </p>
      </TaskForm>
    </Card>
  );
}
