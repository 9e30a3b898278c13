import { useEffect, useEffectEvent, useState, type DragEvent, type ReactNode } from "react";
import type { OpenAssignment } from "../../../server/pages/open-assignment.ts";
import { Button } from "../../_components/button.tsx";
import { KEYS_HINT_ID } from "../../_components/editor/solution-editor.ts";
import { DraftNotices, DraftSummary } from "../../_components/editor/draft-notices.tsx";
import { CheckSummary, ErrorList } from "../../_components/editor/error-list.tsx";
import { FileTabs } from "../../_components/editor/file-tabs.tsx";
import type { Editor } from "../../_components/editor/use-editor.ts";
import { FileButton } from "../../_components/file-button.tsx";
import { callApi } from "../../_lib/call-api.ts";
import { saveSource } from "../../_lib/save-source.ts";
import { useTask } from "../../_lib/use-task.ts";
import { starterIn } from "./starter.ts";
import { SubmitDialog } from "./submit-dialog.tsx";
import { useSubmit } from "./use-submit.ts";
import { useUpload } from "./use-upload.tsx";
import type { Workbench } from "./use-workbench.ts";

const PANEL_ID = "editor-panel";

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
  const { mount } = editor;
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

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector("dialog[open]")) return;
    if (event.key !== "s" && event.key !== "Enter") return;
    // On a link, these keys open a new tab.
    if (event.key === "Enter" && event.target instanceof HTMLAnchorElement) return;
    event.preventDefault();
    if (event.repeat) return;
    if (event.key === "s") editor.save();
    else if (!event.shiftKey) run();
    else if (canSubmit) submit.open(editor.read());
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    window.addEventListener("keydown", listener);
    return () => window.removeEventListener("keydown", listener);
  }, []);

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
      <DraftNotices editor={editor} />
      {editor.tabs && (
        <FileTabs
          key={editor.language}
          tabs={editor.tabs}
          panelId={PANEL_ID}
          warnings={warningsOf(editor)}
          onRemove={editor.removeFile}
        />
      )}
      <div ref={mount} id={PANEL_ID} role="tabpanel" aria-labelledby={`${PANEL_ID}-tab`} className="min-h-0 flex-1" />
      <ErrorList editor={editor} />
      <div className="flex shrink-0 justify-between gap-x-4 border-t border-line px-4 py-1.5 text-xs text-muted">
        <div className="flex flex-wrap gap-x-4 sm:shrink-0">
          <DraftSummary draft={editor.draft} />
          {isReady && <CheckSummary check={editor.check} />}
        </div>
        <span id={KEYS_HINT_ID} className="truncate max-sm:hidden">
          Esc, Tab leaves · Ctrl+Enter runs
        </span>
      </div>
      {question}
      {submit.state && <SubmitDialog submit={submit} state={submit.state} check={editor.check} />}
    </section>
  );
}

function ErrorBar({ children }: { children: ReactNode }): ReactNode {
  return (
    <p role="alert" className="border-b border-line bg-bad-surface px-4 py-2 text-sm text-bad wrap-anywhere">
      {children}
    </p>
  );
}

function warningsOf({ tabs, check, failing }: Editor): (string | undefined)[] {
  const { files } = tabs!;
  return files.map(({ name, isReplaced }, index) => {
    if (isReplaced) return undefined;
    if (check.errors.some(({ file = files[0].name }) => file === name)) return "has compiler errors";
    return failing[index] ? "has failing lines" : undefined;
  });
}
