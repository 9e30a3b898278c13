import { useState, type ReactNode } from "react";
import type { DraftView } from "../../../../../server/suites/drafts.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { CodeField } from "../../../../_components/field.tsx";
import { FileButton } from "../../../../_components/file-button.tsx";
import { callApi, requestApi } from "../../../../_lib/call-api.ts";
import { plural } from "../../../../_lib/plural.ts";
import { useTask } from "../../../../_lib/use-task.ts";
import { useUnsavedGuard } from "../../../../_lib/use-unsaved-guard.ts";
import { Downloads } from "./downloads.tsx";
import type { DraftEditor } from "./use-draft.ts";

export function YamlExchange({ id, editor }: { id: string; editor: DraftEditor }): ReactNode {
  const path = `/assignments/${id}/suite/draft`;
  const task = useTask();
  const [text, setText] = useState("");
  const [edited, setEdited] = useState(false);
  const [outcome, setOutcome] = useState("");
  useUnsavedGuard(edited && text !== "");

  function send(yaml: Blob): void {
    if (editor.unsaved && !window.confirm("Import it, and lose the unsaved changes in the form?")) return;
    const { revision } = editor.draft;
    task.run(async () => {
      const draft = await editor.atRevision(
        revision,
        callApi<DraftView>("PUT", `${path}/yaml?revision=${revision}`, yaml),
      );
      editor.load(draft);
      setEdited(false);
      setOutcome(
        `The draft now has ${plural(draft.suite.tests.length, "test")} worth ${plural(draft.maxScore, "point")}.`,
      );
    });
  }
  function fill(): void {
    if (edited && text !== "" && !window.confirm("Replace the YAML in the box?")) return;
    task.run(async () => {
      await editor.save();
      setText(await (await requestApi("GET", `${path}?format=yaml`)).text());
      setEdited(false);
      setOutcome("");
    });
  }

  return (
    <>
      <div>
        <div className="flex flex-wrap gap-2">
          <Downloads id={id} of="draft" />
        </div>
        <p className={`hint ${editor.unsaved ? "text-warn" : ""}`}>
          {editor.unsaved
            ? "Save first: downloads leave out unsaved changes."
            : "The folder is a zip for the command line. It has hidden tests and solutions, so keep it from students."}
        </p>
      </div>
      <CodeField
        label="suite.yaml"
        hint="An import replaces the draft's tests and allowed primitives. Comments are not kept."
        rows={12}
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setEdited(true);
        }}
      />
      <Alert>{task.error}</Alert>
      <div className="flex flex-wrap items-center gap-2">
        <Button disabled={task.pending || text.trim() === ""} onClick={() => send(new Blob([text]))}>
          Import this text
        </Button>
        <FileButton accept=".yaml,.yml,.txt" disabled={task.pending} onFiles={([file]) => send(file)}>
          Import a file
        </FileButton>
        <Button disabled={task.pending} onClick={fill}>
          Fill in from the draft
        </Button>
        <span role="status" className="text-sm text-good">
          {task.succeeded && outcome}
        </span>
      </div>
    </>
  );
}
