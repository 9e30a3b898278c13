import { lintGutter } from "@codemirror/lint";
import { Prec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { Diagnostic, SourceFile } from "../../../grader/formats.ts";
import type { Draft } from "../../../server/workspace/draft-revisions.ts";
import { compilerFor } from "./ask-compiler.ts";
import { completion } from "./completion.ts";
import { DraftKeeper, type DraftStatus } from "./draft-keeper.ts";
import { failureMarks, hasFailingLines, markFailure, revealFailure, type FailureMarks } from "./failure-marks.ts";
import { FileEditor, type Tabs } from "./file-editor.ts";
import { LiveErrors, rangeOf, type Check } from "./live-errors.ts";

/** The id of the text that tells how to leave the editor by keyboard. */
export const KEYS_HINT_ID = "editor-keys";

export interface EditorStatus {
  /** These three are null until the editor is on the page. */
  source: string | null;
  draft: DraftStatus | null;
  tabs: Tabs | null;
  check: Check;
  /** By a tab's index: whether its file has lines that are marked as failing. */
  failing: boolean[];
  /** What last replaced the work, until the next edit, and the source that undoing it brings back. */
  replacement: { message: string; before: string | null } | null;
}

/** A student's files in one language, which save themselves and are checked as they change. */
export class SolutionEditor {
  readonly files: FileEditor;
  readonly keeper: DraftKeeper;
  readonly errors: LiveErrors;
  private marks: FailureMarks | null = null;

  constructor(
    home: string,
    draft: Draft,
    private readonly tell: (change: Partial<EditorStatus>) => void,
  ) {
    const ask = compilerFor(home);
    this.keeper = new DraftKeeper(home, draft, {
      onStatus: (draft) => tell({ draft }),
      // Undoing is for work of the student's own. It would save the starter over the draft.
      onNewer: (source, hadWork) => this.replace(source, "Loaded the newer draft that you saved elsewhere.", hadWork),
    });
    this.files = new FileEditor({
      source: this.keeper.source,
      extensions: [
        // The page has Mod-Enter, which would otherwise add a line.
        Prec.highest(keymap.of([{ key: "Mod-Enter", run: () => true }])),
        completion(ask, () => this.files),
        failureMarks,
        lintGutter(),
        EditorView.contentAttributes.of({
          "aria-label": "Source code",
          "aria-describedby": KEYS_HINT_ID,
          tabindex: "0",
        }),
      ],
      onChange: (source) => {
        this.keeper.edit(source);
        this.errors.changed();
        tell({ source, replacement: null, failing: this.failing });
      },
      onTabs: (tabs) => {
        // A file that has just come may be one that was graded.
        markFailure(tabs.editor, this.marks);
        tell({ source: tabs.editor.source, tabs, failing: tabs.editor.files.map(hasFailingLines) });
      },
    });
    this.errors = new LiveErrors(this.files, ask, (check) => tell({ check }));
  }

  private get failing(): boolean[] {
    return this.files.files.map(hasFailingLines);
  }

  replace(source: string, message: string, canUndo = true): void {
    const before = this.files.source;
    const isChanged = this.files.replace(source, canUndo);
    this.tell({ replacement: { message, before: isChanged && canUndo ? before : null } });
  }

  removeFile(): void {
    const { source: before, current } = this.files;
    this.files.remove();
    this.tell({ replacement: { message: `Removed ${current.name}.`, before } });
  }

  setGiven(files: readonly SourceFile[]): void {
    this.files.setGiven(files);
    this.errors.changed();
  }

  goTo(error: Diagnostic): void {
    const { files } = this;
    files.show(files.find(error.file));
    const anchor = rangeOf(files.view.state.doc, error, files.language).from;
    files.view.dispatch({ selection: { anchor }, scrollIntoView: true });
    files.view.focus();
  }

  markFailure(marks: FailureMarks | null): void {
    markFailure(this.files, (this.marks = marks));
    revealFailure(this.files);
    this.tell({ failing: this.failing });
  }

  destroy(): void {
    this.errors.stop();
    this.keeper.stop();
    this.files.view.destroy();
  }
}
