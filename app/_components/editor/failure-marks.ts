import { ChangeSet, MapMode, StateEffect, StateField, type Extension, type Text } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import type { Language, SourceFile } from "../../../grader/formats.ts";
import { tint } from "./appearance.ts";
import type { FileEditor, OpenFile } from "./file-editor.ts";
import { rangeOf } from "./live-errors.ts";

/** The files that were graded, and the lines of them where they fail. */
export interface FailureMarks {
  language: Language;
  files: SourceFile[];
  /** One with no `file` is in the first. */
  lines: { file?: string; line: number; note: string }[];
}

/** One file's share of those. */
interface FileMarks {
  text: string;
  lines: { start: number; note: string }[];
}

interface Tracked {
  graded: Text;
  lines: FileMarks["lines"];
  /** From the graded text to the editor's. Null while the editor has never held the graded text. */
  edits: ChangeSet | null;
}

const setMarks = StateEffect.define<FileMarks | null>();

const tracked = StateField.define<Tracked | null>({
  create: () => null,
  update(before, { changes, docChanged, effects, newDoc, startState }) {
    let next = before && docChanged ? { ...before, edits: before.edits?.compose(changes) ?? null } : before;
    for (const effect of effects) {
      if (!effect.is(setMarks)) continue;
      if (!effect.value) return null;
      const graded = startState.toText(effect.value.text);
      next = { graded, lines: effect.value.lines, edits: next?.graded.eq(graded) ? next.edits : null };
    }
    return next && next !== before && next.graded.eq(newDoc)
      ? { ...next, edits: ChangeSet.empty(newDoc.length) }
      : next;
  },
});

/** Where the failing lines are now. One that was changed is no longer the line that failed. */
function survivors(marks: Tracked | null, doc: Text): { from: number; note: string }[] {
  if (!marks?.edits) return [];
  const { graded, lines, edits } = marks;
  return lines.flatMap(({ start, note }) => {
    const was = graded.lineAt(start);
    const at = edits.mapPos(was.to - was.text.trimStart().length, 1, MapMode.TrackAfter);
    if (at === null) return [];
    const { from, text } = doc.lineAt(at);
    return text.trim() === was.text.trim() ? [{ from, note }] : [];
  });
}

// A note is drawn by the style sheet. With a block widget after a line, CodeMirror loses that line's end when it reads
// the text back from the page, as it does after dictation.
const decorations = EditorView.decorations.compute([tracked], (state): DecorationSet => {
  const ranges = survivors(state.field(tracked), state.doc).map(({ from, note }) =>
    Decoration.line({ class: "cm-failingLine", attributes: { "data-note": note } }).range(from),
  );
  return Decoration.set(ranges, true);
});

const theme = EditorView.theme({
  ".cm-scroller": { containerType: "inline-size" },
  ".cm-line.cm-failingLine": { background: tint("bad", 7), boxShadow: "inset 3px 0 var(--color-bad)" },
  ".cm-failingLine::after": {
    content: "attr(data-note)",
    display: "block",
    // It wraps within what is in view, however wide the code is.
    width: "calc(100cqw - 5rem)",
    padding: "0 0 3px 16px",
    color: "var(--color-bad)",
    font: "500 12px/1.4 var(--font-sans)",
    whiteSpace: "pre-line",
  },
});

export const failureMarks: Extension = [tracked, decorations, theme];

export function markFailure(editor: FileEditor, marks: FailureMarks | null): void {
  for (const file of editor.files) editor.update(file, { effects: setMarks.of(marks && shareOf(file, marks)) });
}

function shareOf({ name, state }: OpenFile, { language, files, lines }: FailureMarks): FileMarks | null {
  const graded = files.find((file) => file.name === name);
  if (!graded) return null;
  const doc = state.toText(graded.text);
  return {
    text: graded.text,
    lines: lines
      .filter(({ file = files[0].name }) => file === name)
      .map(({ line, note }) => ({ start: rangeOf(doc, { line, column: 1 }, language).from, note })),
  };
}

export function hasFailingLines({ state }: OpenFile): boolean {
  return survivors(state.field(tracked), state.doc).length > 0;
}

/** Brings a failing line into view, in another tab if this one has none, unless the student has gone on typing. */
export function revealFailure(editor: FileEditor): void {
  const file = [editor.current, ...editor.files].find(hasFailingLines);
  const isUnedited = ({ state }: OpenFile): boolean => state.field(tracked)?.edits?.empty === true;
  if (!file || !isUnedited(file) || !isUnedited(editor.current)) return;
  if (file !== editor.current) file.scroll = undefined;
  editor.show(file);
  const { view } = editor;
  const starts = survivors(view.state.field(tracked), view.state.doc).map(({ from }) => from);
  // CodeMirror's own scrolling would move the page too.
  view.requestMeasure({
    read: () => view.lineBlockAt(Math.min(...starts, view.state.doc.length)).top,
    write(top, { scrollDOM: box }) {
      if (top < box.scrollTop || top > box.scrollTop + box.clientHeight / 2) box.scrollTop = top - box.clientHeight / 4;
    },
  });
}
