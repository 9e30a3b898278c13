"use client";

import { useDeferredValue, type ReactNode } from "react";
import type { ContentView } from "../../../../../server/assignments/content.ts";
import { Card } from "../../../../_components/card.tsx";
import { EditForm } from "../../../../_components/edit-form.tsx";
import { SourceField } from "../../../../_components/editor/source-field.tsx";
import { CodeField, InputField } from "../../../../_components/field.tsx";
import { Statement } from "../../../../_components/statement.tsx";
import { callApi } from "../../../../_lib/call-api.ts";

export function ContentForm({ id, content }: { id: string; content: ContentView }): ReactNode {
  return (
    <Card title="What students get">
      <EditForm
        saved={content}
        save={(edit) => callApi("PATCH", `/assignments/${id}/content`, edit)}
        button="Save"
        done="Saved."
      >
        {({ statement }) => (
          <>
            <InputField label="Title" name="title" className="lg:w-1/2 lg:pr-2" required maxLength={200} />
            <div className="grid gap-4 lg:grid-cols-2">
              <CodeField label="Statement in Markdown" name="statement" rows={24} wrap="soft" spellCheck />
              <Preview markdown={statement} />
            </div>
            <SourceField
              label="Starter"
              name="starter"
              language="typescript"
              hint="What a student's editor holds at first."
              rows={14}
            />
          </>
        )}
      </EditForm>
    </Card>
  );
}

function Preview({ markdown }: { markdown: string }): ReactNode {
  return (
    <div className="min-w-0">
      <span className="label mb-1">Preview</span>
      <Statement markdown={useDeferredValue(markdown) || "*Nothing is written yet.*"} />
    </div>
  );
}
