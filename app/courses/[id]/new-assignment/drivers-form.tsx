"use client";

import { useState, type ReactNode } from "react";
import type { Language } from "../../../../grader/formats.ts";
import { Card } from "../../../_components/card.tsx";
import { InputField } from "../../../_components/field.tsx";
import { LanguageChoice } from "../../../_components/language-choice.tsx";
import { TaskForm } from "../../../_components/task-form.tsx";
import { useCreate } from "./use-create.ts";

export function DriversForm({ courseId }: { courseId: string }): ReactNode {
  const create = useCreate(courseId);
  const [languages, setLanguages] = useState<Language[]>(["typescript"]);
  return (
    <Card title="With drivers, and no specification">
      <TaskForm
        button="Create with drivers"
        onSubmit={(values) => create({ title: values.get("title"), drivers: true, languages })}
      >
        <p className="text-sm text-muted">
          For work that starts threads or takes callbacks. Each test runs a program of yours, which uses the
          student&apos;s class and asserts. You get a starter, a driver and tests for a small thread pool, to change
          into what you need.
        </p>
        <InputField label="Call it" name="title" required maxLength={200} placeholder="Thread pool" />
        <LanguageChoice value={languages} onChange={setLanguages} />
      </TaskForm>
    </Card>
  );
}
