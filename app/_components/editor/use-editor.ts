import { undo } from "@codemirror/commands";
import type { EditorView } from "@codemirror/view";
import { useCallback, useRef, useState, type RefCallback } from "react";
import type { Diagnostic } from "../../../grader/formats.ts";
import type { Draft } from "../../../server/workspace/solution-drafts.ts";
import { useUnsavedGuard } from "../../_lib/use-unsaved-guard.ts";
import { createEditor, replaceText } from "./create-editor.ts";
import { DraftKeeper, type DraftStatus } from "./draft-keeper.ts";
import { markFailure, type FailureMarks } from "./failure-marks.ts";
import { rangeOf, type Check } from "./live-errors.ts";

export interface Editor {
  /** Null until the editor is on the page. */
  draft: DraftStatus | null;
  check: Check;
  /** What last replaced the whole text, until the next edit. */
  replacement: { message: string; canUndo: boolean } | null;
  read(): string;
  replace(source: string, message: string): void;
  undo(): void;
  goTo(error: Diagnostic): void;
  markFailure(marks: FailureMarks | null): void;
  save(): void;
  settleConflict(): void;
}

/** An editor whose text saves itself, and the `ref` of the element that holds it. */
export function useEditor(assignmentId: string, stored: Draft): [Editor, RefCallback<HTMLElement>] {
  // A later render of the page must leave the student's work alone.
  const [opening] = useState(stored);
  const [draft, setDraft] = useState<DraftStatus | null>(null);
  const [check, setCheck] = useState<Check>({ state: "checking", errors: [] });
  const [replacement, setReplacement] = useState<Editor["replacement"]>(null);
  const parts = useRef<{ view: EditorView; keeper: DraftKeeper }>(null);
  useUnsavedGuard(draft?.isSafe === false);

  const replace = useCallback((source: string, message: string, canUndo = true) => {
    if (parts.current) setReplacement({ message, canUndo: replaceText(parts.current.view, source, canUndo) });
  }, []);

  const mount = useCallback(
    (parent: HTMLElement) => {
      const keeper = new DraftKeeper(assignmentId, opening, {
        onStatus: setDraft,
        // Undoing is for work of the student's own. It would save the starter over the draft.
        onNewer: (source, hadWork) => replace(source, "Loaded the newer draft that you saved elsewhere.", hadWork),
      });
      function onChange(source: string): void {
        keeper.edit(source);
        setReplacement(null);
      }
      const view = createEditor({ parent, assignmentId, source: keeper.source, onChange, onCheck: setCheck });
      parts.current = { view, keeper };

      const listening = new AbortController();
      for (const event of ["focus", "online", "visibilitychange"]) {
        window.addEventListener(event, () => void keeper.sync(), { signal: listening.signal });
      }
      void keeper.sync();
      return () => {
        listening.abort();
        keeper.stop();
        view.destroy();
      };
    },
    [assignmentId, opening, replace],
  );

  function inView(act: (view: EditorView) => void): void {
    if (!parts.current) return;
    act(parts.current.view);
    parts.current.view.focus();
  }

  const editor: Editor = {
    draft,
    check,
    replacement,
    replace,
    read: () => parts.current?.view.state.doc.toString() ?? opening.source,
    undo: () => inView(undo),
    goTo: (error) =>
      inView((view) =>
        view.dispatch({ selection: { anchor: rangeOf(view.state.doc, error).from }, scrollIntoView: true }),
      ),
    markFailure: (marks) => parts.current && markFailure(parts.current.view, marks),
    save: () => void parts.current?.keeper.sync(),
    settleConflict: () => parts.current?.keeper.settle(),
  };
  return [editor, mount];
}
