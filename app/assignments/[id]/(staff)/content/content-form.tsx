"use client";

import { useDeferredValue, useState, type ChangeEvent, type ReactNode } from "react";
import type { ContentView } from "../../../../../server/assignments/content.ts";
import { Card } from "../../../../_components/card.tsx";
import { CodeField, InputField } from "../../../../_components/field.tsx";
import { Statement } from "../../../../_components/statement.tsx";
import { TaskForm } from "../../../../_components/task-form.tsx";
import { callApi } from "../../../../_lib/call-api.ts";
import { useUnsavedGuard } from "../../../../_lib/use-unsaved-guard.ts";

const TEXTS = ["title", "statement", "starter"] as const;

export function ContentForm({ id, opening }: { id: string; opening: ContentView }): ReactNode {
  const [saved, setSaved] = useState(opening);
  const [texts, setTexts] = useState(opening);
  const preview = useDeferredValue(texts.statement);
  const unsaved = TEXTS.some((key) => texts[key] !== saved[key]);
  useUnsavedGuard(unsaved);

  async function save(): Promise<void> {
    const { fingerprint } = await callApi<ContentView>("PATCH", `/assignments/${id}/content`, {
      ...texts,
      fingerprint: saved.fingerprint,
    });
    setSaved({ ...texts, fingerprint });
  }
  const bind = (key: (typeof TEXTS)[number]): object => ({
    value: texts[key],
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) => setTexts({ ...texts, [key]: target.value }),
  });

  return (
    <Card title="What students get">
      <TaskForm button="Save" done="Saved." onSubmit={save}>
        <InputField label="Title" className="lg:w-1/2 lg:pr-2" required maxLength={200} {...bind("title")} />
        <div className="grid gap-4 lg:grid-cols-2">
          <CodeField label="Statement in Markdown" rows={24} wrap="soft" spellCheck {...bind("statement")} />
          <div className="min-w-0">
            <span className="label mb-1">Preview</span>
            <Statement markdown={preview || "*Nothing is written yet.*"} />
          </div>
        </div>
        <CodeField label="Starter" hint="What a student's editor holds at first." rows={14} {...bind("starter")} />
      </TaskForm>
    </Card>
  );
}
