"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { SolutionView } from "../../../../../server/suites/solutions.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { ApiButton } from "../../../../_components/api-button.tsx";
import { Card, Empty } from "../../../../_components/card.tsx";
import { CodeField, InputField } from "../../../../_components/field.tsx";
import { FileButton } from "../../../../_components/file-button.tsx";
import { TaskForm } from "../../../../_components/task-form.tsx";
import { ApiError, callApi } from "../../../../_lib/call-api.ts";
import { useTask } from "../../../../_lib/use-task.ts";
import { useUnsavedGuard } from "../../../../_lib/use-unsaved-guard.ts";

type Kind = SolutionView["kind"];

const WORDS = {
  reference: { title: "Reference solutions", purpose: "A reference should get full marks. Students never see it." },
  wrong: {
    title: "Wrong solutions",
    purpose: "A wrong solution names each test that it must fail, in a line such as // fails: No deadlock",
  },
};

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
  const router = useRouter();
  const upload = useTask();
  const [adding, setAdding] = useState(false);

  /** A file that is refused does not hold up the others. */
  async function send(files: File[]): Promise<void> {
    const refusals: string[] = [];
    for (const file of files) {
      await callApi("POST", `${path}/upload?${new URLSearchParams({ kind, name: file.name })}`, file).catch(
        (error: ApiError) => refusals.push(`${file.name}: ${error.message}`),
      );
    }
    if (refusals.length === 0) return;
    if (refusals.length < files.length) router.refresh();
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
          <SolutionForm
            kind={kind}
            button="Add"
            save={(values) => callApi("POST", path, { kind, ...values }).then(() => setAdding(false))}
          />
        )}
        {solutions.length === 0 && !adding && <Empty>None yet. {WORDS[kind].purpose}</Empty>}
        {solutions.map((solution) => (
          <details key={solution.id}>
            <summary className="cursor-pointer px-4 py-2.5 text-sm -outline-offset-2 wrap-anywhere hover:bg-sunken">
              <span className="font-medium">{solution.name}</span>
              {solution.fails.length > 0 && <span className="text-muted"> must fail {solution.fails.join("; ")}</span>}
            </summary>
            <SolutionForm
              kind={kind}
              solution={solution}
              button="Save"
              save={(values) => callApi("PATCH", `${path}/${solution.id}`, values)}
            />
            <div className="space-y-2 px-4 pb-4">
              <ApiButton
                method="DELETE"
                path={`${path}/${solution.id}`}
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

interface FormProps {
  kind: Kind;
  solution?: SolutionView;
  button: string;
  save(values: { name: string; source: string }): Promise<unknown>;
}

function SolutionForm({ kind, solution, button, save }: FormProps): ReactNode {
  const [saved, setSaved] = useState({ name: solution?.name ?? "", source: solution?.source ?? "" });
  const [values, setValues] = useState(saved);
  const unsaved = values.name !== saved.name || values.source !== saved.source;
  useUnsavedGuard(unsaved);
  return (
    <TaskForm button={button} done="Saved." onSubmit={() => save(values).then(() => setSaved(values))}>
      <InputField
        label="File name"
        required
        value={values.name}
        onChange={({ target }) => setValues({ ...values, name: target.value })}
      />
      <CodeField
        label="Source"
        hint={WORDS[kind].purpose}
        required
        rows={16}
        value={values.source}
        onChange={({ target }) => setValues({ ...values, source: target.value })}
      />
    </TaskForm>
  );
}
