"use client";

import { unifiedMergeView } from "@codemirror/merge";
import { EditorState } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import { useCallback, type ReactNode } from "react";
import { appearance, tint } from "./appearance.ts";
import { LANGUAGES, type Language } from "./languages.ts";

const sign = (content: string): Record<string, string> => ({
  content: `"${content}"`,
  position: "absolute",
  left: "4px",
});

// Signs as well as colours tell the two sides apart.
const theme = EditorView.theme({
  ".cm-line, .cm-deletedLine": { position: "relative", paddingLeft: "18px" },
  ".cm-deletedChunk": { paddingLeft: "0" },
  "&.cm-merge-b .cm-changedLine": { background: tint("good", 9) },
  "&.cm-merge-b .cm-changedText": { background: tint("good", 14) },
  "&.cm-merge-b .cm-deletedChunk": { background: tint("bad", 9) },
  "&.cm-merge-b .cm-deletedChunk .cm-deletedText": { background: tint("bad", 14) },
  // The colours of syntax are too faint on two washes.
  ".cm-changedText, .cm-changedText *, .cm-deletedText, .cm-deletedText *": { color: "var(--color-ink)" },
  ".cm-changedLine::before": sign("+"),
  ".cm-deletedLine::before": sign("−"),
  // Few fonts have the library's ornament.
  "&.cm-merge-b .cm-collapsedLines::before, &.cm-merge-b .cm-collapsedLines::after": { content: "none" },
  "&.cm-merge-b .cm-collapsedLines": { background: "var(--color-sunken)", color: "var(--color-muted)" },
});

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, "\n");

export const isSameText = (a: string, b: string): boolean => withLineFeeds(a) === withLineFeeds(b);

interface Props {
  before: string;
  after: string;
  language?: Language | "text";
  label?: string;
  /** As high as the differences, with what is unchanged folded away. */
  compact?: boolean;
}

/** What was removed from `before` and added to make `after`, in one column. */
export function DiffView({ before, after, language = "typescript", label = "Differences", compact }: Props): ReactNode {
  const same = isSameText(before, after);
  const mount = useCallback(
    (parent: HTMLDivElement) => {
      const view = new EditorView({
        parent,
        doc: after,
        extensions: [
          lineNumbers(),
          appearance,
          language === "text" ? EditorView.lineWrapping : LANGUAGES[language](),
          theme,
          EditorView.lineWrapping,
          EditorState.readOnly.of(true),
          EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
          unifiedMergeView({
            original: before,
            mergeControls: false,
            gutter: false,
            collapseUnchanged: compact ? { margin: 3 } : undefined,
          }),
        ],
      });
      return () => view.destroy();
    },
    [before, after, language, label, compact],
  );
  return (
    <>
      {same && <p className="border-b border-line px-4 py-2 text-sm text-muted">The two are the same.</p>}
      <div ref={mount} className={compact ? undefined : "h-[55dvh]"} />
    </>
  );
}
