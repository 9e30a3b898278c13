"use client";

import { useState, type ReactNode } from "react";
import type { Language } from "../../../../grader/formats.ts";
import type { CatalogView } from "../../../../server/assignments/read-catalog.ts";
import { Card } from "../../../_components/card.tsx";
import { InputField, SelectField } from "../../../_components/field.tsx";
import { LanguageChoice } from "../../../_components/language-choice.tsx";
import { ProblemFields } from "../../../_components/problem-fields.tsx";
import { TaskForm } from "../../../_components/task-form.tsx";
import { useUnsavedGuard } from "../../../_lib/use-unsaved-guard.ts";
import { useCreate } from "./use-create.ts";

/** No problem of the catalog has a space in its name. */
const JAVA_EXAMPLE = "in Java";

export function SpecificationForm({
  courseId,
  problems,
  template,
  javaTemplate,
}: { courseId: string } & Omit<CatalogView, "assignments">): ReactNode {
  const create = useCreate(courseId);
  const [base, setBase] = useState({ name: "", ...template });
  const [edits, setEdits] = useState<Partial<typeof template>>({});
  const { specification, specificationLanguage, problemYaml } = { ...base, ...edits };
  const problem = { specification, specificationLanguage, problemYaml };
  const [chosen, setChosen] = useState<Language[]>();
  const languages = chosen ?? [specificationLanguage];
  const edited = specification !== base.specification || problemYaml !== base.problemYaml;
  useUnsavedGuard(edited);

  function startFrom(name: string): void {
    if (edited && !window.confirm("Replace what you have written?")) return;
    setBase(
      problems.find((other) => other.name === name) ?? { name, ...(name === JAVA_EXAMPLE ? javaTemplate : template) },
    );
    setEdits({});
  }

  return (
    <Card title="From a specification of your own">
      <TaskForm
        button="Check and create"
        onSubmit={(values) => create({ title: values.get("title"), ...problem, languages })}
      >
        <div className="grid gap-4 sm:grid-cols-2">
          <InputField label="Title" name="title" required maxLength={200} />
          <SelectField label="Start from" value={base.name} onChange={({ target }) => startFrom(target.value)}>
            <option value="">A small example: a latch</option>
            <option value={JAVA_EXAMPLE}>The same latch, in Java</option>
            <optgroup label="Problems of the catalog">
              {problems.map(({ name }) => (
                <option key={name}>{name}</option>
              ))}
            </optgroup>
          </SelectField>
        </div>
        <ProblemFields value={problem} onChange={(change) => setEdits({ ...edits, ...change })} />
        <LanguageChoice value={languages} onChange={setChosen} />
        <p className="text-sm text-muted">
          You get a starter with the same methods in each language, and a draft with the first tests. All of it can be
          changed later.
        </p>
      </TaskForm>
    </Card>
  );
}
