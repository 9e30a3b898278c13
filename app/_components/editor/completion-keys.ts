import { acceptCompletion, closeCompletion, selectedCompletionIndex } from "@codemirror/autocomplete";
import { Prec, StateField, type Extension } from "@codemirror/state";
import { keymap, type EditorView } from "@codemirror/view";

/** Whether the choice in the list of completions has been moved since the text last changed. */
const hasChosen = StateField.define<boolean>({
  create: () => false,
  update(chosen, { docChanged, selection, startState, state }) {
    if (docChanged || selection) return false;
    const [before, after] = [startState, state].map(selectedCompletionIndex);
    return after !== null && (chosen || (before !== null && before !== after));
  },
});

/** The list opens unasked, so Enter goes on to make a new line unless something was chosen from it. */
function passOverCompletion(view: EditorView): false {
  if (!view.state.field(hasChosen)) closeCompletion(view);
  return false;
}

/** Must come before CodeMirror's own completion, whose keys have the same precedence. */
export const completionKeys: Extension = [
  hasChosen,
  Prec.highest(
    keymap.of([
      { key: "Tab", run: acceptCompletion },
      { key: "Enter", run: passOverCompletion },
    ]),
  ),
];
