import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";
import { useCallback, useRef, useState, type RefCallback } from "react";

// Colours are the page's variables, so the editor follows light and dark with it.
const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "13px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--font-mono)", lineHeight: "1.6" },
  ".cm-gutters": { background: "var(--color-surface)", color: "var(--color-muted)", border: "none" },
  ".cm-activeLine, .cm-activeLineGutter": { background: "color-mix(in srgb, var(--color-muted) 9%, transparent)" },
  ".cm-cursor": { borderLeftColor: "var(--color-ink)" },
  ".cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground": {
    background: "color-mix(in srgb, var(--color-accent) 25%, transparent)",
  },
  ".cm-tooltip, .cm-panels, .cm-button, .cm-textfield, .cm-foldPlaceholder": {
    background: "var(--color-sunken)",
    color: "var(--color-ink)",
    borderColor: "var(--color-line)",
  },
});

const highlighting = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--thread-2)" },
  { tag: [tags.typeName, tags.className], color: "var(--thread-3)" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], color: "var(--thread-0)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--thread-1)" },
  { tag: tags.string, color: "var(--color-good)" },
  { tag: tags.comment, color: "var(--color-muted)", fontStyle: "italic" },
]);

const extensions = [
  basicSetup,
  javascript({ typescript: true }),
  theme,
  syntaxHighlighting(highlighting),
  EditorView.contentAttributes.of({ "aria-label": "Source code", tabindex: "0" }),
];

interface CodeEditor {
  /** The `ref` of the element that holds the editor. */
  mount: RefCallback<HTMLElement>;
  read(): string;
  replace(text: string): void;
}

export function useCodeEditor(opening: string): CodeEditor {
  const [doc] = useState(opening);
  const view = useRef<EditorView>(null);
  const mount = useCallback(
    (parent: HTMLElement) => {
      const created = new EditorView({ parent, doc, extensions });
      view.current = created;
      return () => created.destroy();
    },
    [doc],
  );
  return {
    mount,
    read: () => view.current?.state.doc.toString() ?? doc,
    replace: (insert) => view.current?.dispatch({ changes: { from: 0, to: view.current.state.doc.length, insert } }),
  };
}
