import { isolateHistory } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { Prec, Transaction } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { compilerFor } from "./ask-compiler.ts";
import { basics } from "./basics.ts";
import { completion } from "./completion.ts";
import { failureMarks } from "./failure-marks.ts";
import { liveErrors, type Check } from "./live-errors.ts";

/** The id of the text that tells how to leave the editor by keyboard. */
export const KEYS_HINT_ID = "editor-keys";

interface Options {
  parent: HTMLElement;
  source: string;
  assignmentId: string;
  onChange(source: string): void;
  onCheck(check: Check): void;
}

export function createEditor({ parent, source, assignmentId, onChange, onCheck }: Options): EditorView {
  const ask = compilerFor(assignmentId);
  return new EditorView({
    parent,
    doc: source,
    extensions: [
      // The page has Mod-Enter, which would otherwise add a line.
      Prec.highest(keymap.of([{ key: "Mod-Enter", run: () => true }])),
      basics,
      javascript({ typescript: true }),
      completion(ask),
      failureMarks,
      liveErrors(ask, onCheck),
      EditorView.contentAttributes.of({ "aria-label": "Source code", "aria-describedby": KEYS_HINT_ID, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.doc.toString())),
    ],
  });
}

/** As one step of its own in the undo history, or as none. Returns whether there is something to undo. */
export function replaceText(view: EditorView, source: string, canUndo: boolean): boolean {
  const insert = view.state.toText(source);
  if (insert.eq(view.state.doc)) return false;
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert },
    selection: { anchor: 0 },
    annotations: [isolateHistory.of("full"), Transaction.addToHistory.of(canUndo)],
  });
  return canUndo;
}
