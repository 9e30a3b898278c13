import { ChangeSet, MapMode, StateEffect, StateField, type Extension, type Text } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import { tint } from "./appearance.ts";
import { rangeOf } from "./live-errors.ts";

/** A source that was sent for grading, and the lines of it where it fails. */
export interface FailureMarks {
  source: string;
  lines: { line: number; note: string }[];
}

interface Tracked {
  graded: Text;
  lines: FailureMarks["lines"];
  /** From the graded text to the editor's. Null while the editor has never held the graded text. */
  edits: ChangeSet | null;
}

const setMarks = StateEffect.define<FailureMarks | null>();

const tracked = StateField.define<Tracked | null>({
  create: () => null,
  update(before, { changes, docChanged, effects, newDoc, startState }) {
    let next = before && docChanged ? { ...before, edits: before.edits?.compose(changes) ?? null } : before;
    for (const effect of effects) {
      if (!effect.is(setMarks)) continue;
      if (!effect.value) return null;
      const graded = startState.toText(effect.value.source);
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
  return lines.flatMap(({ line, note }) => {
    const was = graded.lineAt(rangeOf(graded, { line, column: 1 }).from);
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

/** Also brings the first of them into view, unless the student has gone on typing. */
export function markFailure(view: EditorView, marks: FailureMarks | null): void {
  view.dispatch({ effects: setMarks.of(marks) });
  const now = view.state.field(tracked);
  const starts = survivors(now, view.state.doc).map(({ from }) => from);
  if (starts.length === 0 || !now?.edits?.empty) return;
  // CodeMirror's own scrolling would move the page too.
  view.requestMeasure({
    read: () => view.lineBlockAt(Math.min(...starts)).top,
    write(top, { scrollDOM: box }) {
      if (top < box.scrollTop || top > box.scrollTop + box.clientHeight / 2) box.scrollTop = top - box.clientHeight / 4;
    },
  });
}
