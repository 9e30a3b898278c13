import { syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { syntaxColours } from "../syntax-colours.ts";

/** A wash of one of the page's colours. */
export const tint = (colour: string, percent: number): string =>
  `color-mix(in srgb, var(--color-${colour}) ${percent}%, transparent)`;

// Colours are the page's variables, so the editor follows light and dark with it.
const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "13px" },
  "&.cm-focused": { outline: "none" },
  // An outline would lie under the gutter.
  "&.cm-focused::after": {
    content: '""',
    position: "absolute",
    inset: "0",
    zIndex: "200",
    pointerEvents: "none",
    border: "1px solid var(--color-accent)",
  },
  ".cm-scroller": { fontFamily: "var(--font-mono)", lineHeight: "1.6" },
  ".cm-content": { caretColor: "var(--color-ink)" },
  ".cm-gutters": { background: "var(--color-surface)", color: "var(--color-muted)", border: "none" },
  ".cm-activeLine, .cm-activeLineGutter": { background: tint("muted", 9) },
  ".cm-cursor": { borderLeftColor: "var(--color-ink)" },
  ".cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground": {
    background: tint("accent", 25),
  },
  ".cm-selectionMatch": { background: tint("accent", 12) },
  ".cm-tooltip, .cm-panels, .cm-button, .cm-textfield, .cm-foldPlaceholder": {
    background: "var(--color-sunken)",
    color: "var(--color-ink)",
    borderColor: "var(--color-line)",
  },
  ".cm-tooltip": { borderRadius: "6px", boxShadow: "0 4px 14px #0003", maxWidth: "min(36rem, 90vw)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--font-mono)", maxWidth: "min(30rem, 88vw)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "3px 6px" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
    background: "var(--color-accent)",
    color: "var(--color-on-accent)",
  },
  ".cm-tooltip.cm-completionInfo": { padding: "0" },
  ".cm-completionDetail": { fontStyle: "normal", fontSize: "11px" },
  ".cm-lintRange-error": {
    background: "none",
    textDecoration: "underline wavy var(--color-bad)",
    textUnderlineOffset: "3px",
  },
  ".cm-diagnostic-error": { borderLeftColor: "var(--color-bad)" },
});

/** The site's colours, for any language. */
export const appearance: Extension = [theme, syntaxHighlighting(syntaxColours)];
