import type { ReactNode } from "react";
import { sourceOf, type Language } from "../../../../../grader/program/source-files.ts";
import type { SolutionView } from "../../../../../server/suites/solutions.ts";
import { EditForm } from "../../../../_components/edit-form.tsx";
import { FilesField } from "../../../../_components/editor/files-field.tsx";
import { InputField } from "../../../../_components/field.tsx";
import { TaskButton } from "../../../../_components/task-button.tsx";
import { ApiError, callApi } from "../../../../_lib/call-api.ts";
import { useRefresh } from "../../../../_lib/use-refresh.ts";

type Kind = SolutionView["kind"];

export const PURPOSES: Record<Kind, string> = {
  reference: "A reference should get full marks. Students never see it.",
  wrong: "A wrong solution names each test that it must fail, in a line such as // fails: No deadlock",
};

const BLANK = { name: "", source: "" };

interface NewProps {
  /** That of the assignment's solutions. */
  path: string;
  kind: Kind;
  language: Language;
  onDone(): void;
}

export function NewSolution({ path, kind, language, onDone }: NewProps): ReactNode {
  return (
    <EditForm
      whole
      saved={BLANK}
      save={({ name, source }) => callApi("POST", path, { kind, name, source })}
      onDone={onDone}
      button="Add"
    >
      <SolutionFields kind={kind} language={language} />
    </EditForm>
  );
}

interface Props {
  path: string;
  solution: SolutionView;
  /** By someone else, while it was being edited here. */
  isRemoved: boolean;
  onEdit(): void;
  /** What was typed has been saved or given up. */
  onSettled(): void;
}

export function StoredSolution({ path, solution, isRemoved, onEdit, onSettled }: Props): ReactNode {
  const { id, kind, name, language, fails } = solution;
  const source = sourceOf(solution.files);
  const { refresh } = useRefresh();
  const update = (edit: object): Promise<void> =>
    callApi("PATCH", `${path}/${id}`, edit).catch((error: ApiError) => {
      if (error.status !== 404) throw error;
      refresh();
      throw new ApiError("This solution has been removed, so nothing was saved.", 404);
    });
  return (
    <details onChange={onEdit}>
      <summary className="cursor-pointer px-4 py-2.5 text-sm -outline-offset-2 wrap-anywhere hover:bg-sunken">
        <span className="font-medium">{name}</span>
        {fails.length > 0 && <span className="text-muted"> must fail {fails.join("; ")}</span>}
        {isRemoved && (
          <span className="text-warn"> has been removed by someone else. What you typed is still here.</span>
        )}
      </summary>
      <EditForm
        whole={isRemoved}
        saved={{ name, source }}
        save={(edit) =>
          isRemoved ? callApi("POST", path, { kind, name: edit.name, source: edit.source }) : update(edit)
        }
        onDone={onSettled}
        button={isRemoved ? "Add it again" : "Save"}
        done="Saved."
      >
        <SolutionFields kind={kind} language={language} />
      </EditForm>
      <div className="space-y-2 px-4 pb-4">
        <TaskButton
          className="button button-danger"
          confirm={`Remove ${name}? This cannot be undone.`}
          work={async () => {
            if (!isRemoved) await callApi("DELETE", `${path}/${id}`, { expected: { name, source } });
            onSettled();
          }}
        >
          Remove
        </TaskButton>
      </div>
    </details>
  );
}

function SolutionFields({ kind, language }: Pick<NewProps, "kind" | "language">): ReactNode {
  return (
    <>
      <InputField label="File name" name="name" required />
      <FilesField label="Source" name="source" language={language} hint={PURPOSES[kind]} required rows={16} />
    </>
  );
}
