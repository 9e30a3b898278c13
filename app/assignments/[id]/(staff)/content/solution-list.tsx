"use client";

import { useState, type ReactNode } from "react";
import { reasonOf } from "../../../../../server/refusal.ts";
import type { SolutionView } from "../../../../../server/suites/solutions.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { ApiButton } from "../../../../_components/api-button.tsx";
import { Card, Empty } from "../../../../_components/card.tsx";
import { EditForm } from "../../../../_components/edit-form.tsx";
import { SourceField } from "../../../../_components/editor/source-field.tsx";
import { InputField } from "../../../../_components/field.tsx";
import { FileButton } from "../../../../_components/file-button.tsx";
import { ApiError, callApi } from "../../../../_lib/call-api.ts";
import { useRefresh } from "../../../../_lib/use-refresh.ts";
import { useTask } from "../../../../_lib/use-task.ts";

type Kind = SolutionView["kind"];

const WORDS = {
  reference: { title: "Reference solutions", purpose: "A reference should get full marks. Students never see it." },
  wrong: {
    title: "Wrong solutions",
    purpose: "A wrong solution names each test that it must fail, in a line such as // fails: No deadlock",
  },
};

const BLANK = { name: "", source: "" };

export function SolutionList({
  id,
  kind,
  solutions,
}: {
  id: string;
  kind: Kind;
  solutions: SolutionView[];
}): ReactNode {
  const path = `/assignments/${id}/solutions`;
  const { refresh } = useRefresh();
  const upload = useTask();
  const [adding, setAdding] = useState(false);

  /** A file that is refused does not hold up the others. */
  async function send(files: File[]): Promise<void> {
    const refusals: string[] = [];
    for (const file of files) {
      await callApi("POST", `${path}/upload?${new URLSearchParams({ kind, name: file.name })}`, file).catch(
        (error: ApiError) => refusals.push(`${file.name}: ${reasonOf(error)}`),
      );
    }
    if (refusals.length === 0) return;
    if (refusals.length < files.length) refresh();
    throw new ApiError(refusals.join("\n"), 400);
  }

  const actions = (
    <>
      <button type="button" className="button" aria-expanded={adding} onClick={() => setAdding(!adding)}>
        {adding ? "Cancel" : "Paste one"}
      </button>
      <FileButton accept=".ts" multiple disabled={upload.pending} onFiles={(files) => upload.run(() => send(files))}>
        Upload
      </FileButton>
    </>
  );
  return (
    <Card title={WORDS[kind].title} actions={actions}>
      <div className="divide-y divide-line">
        {upload.error && (
          <div className="p-4">
            <Alert>{upload.error}</Alert>
          </div>
        )}
        {adding && (
          <EditForm
            whole
            saved={BLANK}
            save={({ name, source }) => callApi("POST", path, { kind, name, source })}
            onDone={() => setAdding(false)}
            button="Add"
          >
            <SolutionFields kind={kind} />
          </EditForm>
        )}
        {solutions.length === 0 && !adding && <Empty>None yet. {WORDS[kind].purpose}</Empty>}
        {solutions.map((solution) => (
          <details key={solution.id}>
            <summary className="cursor-pointer px-4 py-2.5 text-sm -outline-offset-2 wrap-anywhere hover:bg-sunken">
              <span className="font-medium">{solution.name}</span>
              {solution.fails.length > 0 && <span className="text-muted"> must fail {solution.fails.join("; ")}</span>}
            </summary>
            <EditForm
              saved={solution}
              save={(edit) => callApi("PATCH", `${path}/${solution.id}`, edit)}
              button="Save"
              done="Saved."
            >
              <SolutionFields kind={kind} />
            </EditForm>
            <div className="space-y-2 px-4 pb-4">
              <ApiButton
                method="DELETE"
                path={`${path}/${solution.id}`}
                body={{ expected: { name: solution.name, source: solution.source } }}
                confirm={`Remove ${solution.name}? This cannot be undone.`}
                className="button button-danger"
              >
                Remove
              </ApiButton>
            </div>
          </details>
        ))}
      </div>
    </Card>
  );
}

function SolutionFields({ kind }: { kind: Kind }): ReactNode {
  return (
    <>
      <InputField label="File name" name="name" required />
      <SourceField label="Source" name="source" language="typescript" hint={WORDS[kind].purpose} required rows={16} />
    </>
  );
}
