import { useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState, type RefCallback } from "react";
import type { Diagnostic, Language, SourceFile } from "../../../grader/formats.ts";
import { languageOfFile, sourceOf } from "../../../grader/program/source-files.ts";
import type { Draft } from "../../../server/workspace/draft-revisions.ts";
import { useUnsavedGuard } from "../../_lib/use-unsaved-guard.ts";
import type { FailureMarks } from "./failure-marks.ts";
import { SolutionEditor, type EditorStatus } from "./solution-editor.ts";

export interface Editor extends EditorStatus {
  language: Language;
  /** For the element that shows it. Its work is kept and saved while none does. */
  mount: RefCallback<HTMLElement>;
  read(): string;
  replace(source: string, message: string): void;
  /** The latest replacement. */
  undo(): void;
  removeFile(): void;
  goTo(error: Diagnostic): void;
  markFailure(marks: FailureMarks | null): void;
  save(): void;
  settleConflict(): void;
}

const LOADING: EditorStatus = {
  source: null,
  draft: null,
  tabs: null,
  check: { state: "checking", errors: [] },
  failing: [],
  replacement: null,
};

/** An editor for each of the drafts. `home` is the route below which `draft` and `editor` are, such as `/assignments/ID`. */
export function useEditors(home: string, drafts: Draft[], givenFiles: SourceFile[]): Editor[] {
  const draftIn = (language: Language): Draft | undefined => drafts.find((draft) => draft.language === language);
  const typescript = useEditor(home, draftIn("typescript"), givenFiles);
  const java = useEditor(home, draftIn("java"), givenFiles);
  return [typescript, java].filter((editor) => editor !== null);
}

function useEditor(home: string, stored: Draft | undefined, givenFiles: SourceFile[]): Editor | null {
  // A later render of the page must leave the student's work alone.
  const [opening] = useState(stored);
  const [status, setStatus] = useState(LOADING);
  const parts = useRef<SolutionEditor>(null);
  useUnsavedGuard(status.draft?.isSafe === false);

  useLayoutEffect(() => {
    if (!opening) return;
    const solution = new SolutionEditor(home, opening, (change) => setStatus((old) => ({ ...old, ...change })));
    parts.current = solution;
    const listening = new AbortController();
    for (const event of ["focus", "online", "visibilitychange"]) {
      window.addEventListener(event, () => void solution.keeper.sync(), { signal: listening.signal });
    }
    void solution.keeper.sync();
    return () => {
      listening.abort();
      solution.destroy();
    };
  }, [home, opening]);

  const files = status.tabs?.editor;
  const given = useMemo(
    () => givenFiles.filter(({ name }) => languageOfFile(name) === opening?.language),
    [givenFiles, opening],
  );
  useEffect(() => parts.current?.setGiven(given), [given, files]);

  const mount = useCallback(
    (parent: HTMLElement) => {
      if (!files) return;
      const { errors } = parts.current!;
      const detach = files.attach(parent);
      errors.start();
      return () => (errors.stop(), detach());
    },
    [files],
  );

  if (!opening) return null;
  return {
    ...status,
    language: opening.language,
    mount,
    read: () => files?.source ?? sourceOf(opening.files),
    replace: (source, message) => parts.current?.replace(source, message),
    undo() {
      const before = status.replacement?.before ?? null;
      if (before !== null) files?.replace(before);
      files?.view.focus();
    },
    removeFile: () => parts.current?.removeFile(),
    goTo: (error) => parts.current?.goTo(error),
    markFailure: (marks) => parts.current?.markFailure(marks),
    save: () => void parts.current?.keeper.sync(),
    settleConflict: () => parts.current?.keeper.settle(),
  };
}
