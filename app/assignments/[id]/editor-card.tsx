import { useEffect, useEffectEvent, useState, type DragEvent, type ReactNode } from "react";
import type { OpenAssignment } from "../../../server/pages/open-assignment.ts";
import { Button } from "../../_components/button.tsx";
import { KEYS_HINT_ID } from "../../_components/editor/create-editor.ts";
import { DraftNotices, DraftSummary } from "../../_components/editor/draft-notices.tsx";
import { CheckSummary, ErrorList } from "../../_components/editor/error-list.tsx";
import type { Editor } from "../../_components/editor/use-editor.ts";
import { FileButton } from "../../_components/file-button.tsx";
import { ApiError, callApi } from "../../_lib/call-api.ts";
import { saveBlob } from "../../_lib/save-file.ts";
import { useTask } from "../../_lib/use-task.ts";
import { SubmitDialog } from "./submit-dialog.tsx";
import { useSubmit } from "./use-submit.ts";

const MAX_FILE_BYTES = 1_000_000;

interface Props {
  assignment: OpenAssignment;
  editor: Editor;
  canSubmit: boolean;
  loadAssignment(): Promise<OpenAssignment>;
  onRun(id: string): void;
  onSubmitted(id: string): void;
  /** The element that holds the editor. */
  children: ReactNode;
}

export function EditorCard({
  assignment,
  editor,
  canSubmit,
  loadAssignment,
  onRun,
  onSubmitted,
  children,
}: Props): ReactNode {
  const path = `/assignments/${assignment.id}`;
  const task = useTask();
  const submit = useSubmit(path, loadAssignment, onSubmitted);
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
    task.run(async () => editor.replace(await readFile(path, files), `Loaded ${files[0].name}.`), { refresh: false });
  }

  function reset(): void {
    if (window.confirm("Replace your code with the starter?"))
      editor.replace(assignment.starter, "Reset to the starter.");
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
          <FileButton accept=".ts,.js,.txt" disabled={!isReady} onFiles={upload}>
            Upload
          </FileButton>
          <Button disabled={!isReady} onClick={() => saveBlob(new Blob([editor.read()]), `${assignment.name}.ts`)}>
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
      {children}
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

async function readFile(path: string, files: File[]): Promise<string> {
  if (files.length !== 1) throw new ApiError("A solution is one file. Drop just that one.", 400);
  const [file] = files;
  try {
    if (file.size > MAX_FILE_BYTES) throw new Error("It is larger than 1 MB, which no solution is.");
    // Reading it here tells a folder from a server that is away.
    const bytes = await file.arrayBuffer().catch(() => Promise.reject(new Error("It is a folder, or cannot be read.")));
    return (await callApi<{ source: string }>("POST", `${path}/editor/file`, new Blob([bytes]))).source;
  } catch (error) {
    throw new ApiError(`${file.name} was not loaded. ${(error as Error).message}`, 400);
  }
}
