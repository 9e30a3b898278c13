import { useState, type DragEvent, type ReactNode } from "react";
import type { OpenAssignment } from "../../../server/pages/open-assignment.ts";
import { Button } from "../../_components/button.tsx";
import { EditorPane, ErrorBar } from "../../_components/editor/editor-pane.tsx";
import { useEditorKeys } from "../../_components/editor/use-editor-keys.ts";
import { FileButton } from "../../_components/file-button.tsx";
import { callApi } from "../../_lib/call-api.ts";
import { saveSource } from "../../_lib/save-source.ts";
import { useTask } from "../../_lib/use-task.ts";
import { starterIn } from "./starter.ts";
import { SubmitDialog } from "./submit-dialog.tsx";
import { useSubmit } from "./use-submit.ts";
import { useUpload } from "./use-upload.tsx";
import type { Workbench } from "../../_components/editor/use-workbench.ts";

interface Props {
  assignment: OpenAssignment;
  bench: Workbench;
  canSubmit: boolean;
  loadAssignment(): Promise<OpenAssignment>;
  onRun(id: string): void;
  onSubmitted(id: string): void;
}

export function EditorCard({ assignment, bench, canSubmit, loadAssignment, onRun, onSubmitted }: Props): ReactNode {
  const { editor } = bench;
  const path = `/assignments/${assignment.id}`;
  const task = useTask();
  const submit = useSubmit(path, loadAssignment, onSubmitted);
  const { load, question } = useUpload(path, bench);
  const [isDropTarget, setIsDropTarget] = useState(false);
  const isReady = editor.draft !== null;

  function run(): void {
    if (task.pending) return;
    const source = editor.read();
    task.run(async () => onRun((await callApi<{ id: string }>("POST", `${path}/runs`, { source })).id), {
      refresh: false,
    });
  }

  function upload(files: File[]): void {
    if (files.length > 0) task.run(() => load(files), { refresh: false });
  }

  function reset(): void {
    if (window.confirm("Replace your code with the starter?"))
      editor.replace(starterIn(editor.language, assignment), "Reset to the starter.");
  }

  // These come before CodeMirror, which would insert the file's bytes where they were dropped.
  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    setIsDropTarget(event.type === "dragover");
    if (event.type === "drop") upload([...event.dataTransfer.files]);
  }

  useEditorKeys({ save: editor.save, run, submit: () => canSubmit && submit.open(editor.read()) });

  return (
    <section
      aria-label="Your solution"
      className={`card flex h-full flex-col overflow-hidden ${isDropTarget ? "outline-2 outline-accent outline-dashed" : ""}`}
      onDragOverCapture={onDrag}
      onDragLeaveCapture={onDrag}
      onDropCapture={onDrag}
    >
      <div className="card-header shrink-0 px-3">
        <div className="flex gap-2">
          <FileButton multiple accept=".java,.ts,.js,.txt,.zip" disabled={!isReady} onFiles={upload}>
            Upload
          </FileButton>
          <Button disabled={!isReady} onClick={() => saveSource(editor.read(), assignment.name)}>
            Download
          </Button>
          <Button disabled={!isReady} onClick={reset}>
            Reset
          </Button>
        </div>
        <div className="flex gap-2">
          <Button disabled={!isReady} busy={task.pending} aria-keyshortcuts="Control+Enter Meta+Enter" onClick={run}>
            Run visible tests
          </Button>
          <Button
            disabled={!isReady || !canSubmit}
            className="button button-primary"
            aria-haspopup="dialog"
            aria-keyshortcuts="Control+Shift+Enter Meta+Shift+Enter"
            onClick={() => submit.open(editor.read())}
          >
            Submit
          </Button>
        </div>
      </div>
      {task.error && <ErrorBar>{task.error}</ErrorBar>}
      {submit.lateError && <ErrorBar>Your submission is not confirmed. {submit.lateError}</ErrorBar>}
      <EditorPane editor={editor} />
      {question}
      {submit.state && <SubmitDialog submit={submit} state={submit.state} check={editor.check} />}
    </section>
  );
}
