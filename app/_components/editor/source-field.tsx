"use client";

import { Compartment, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { useEffect, useId, useLayoutEffect, useRef, useState, type ChangeEvent, type ReactNode } from "react";
import { useFormField } from "../form-context.ts";
import { RivalValue } from "../rival-value.tsx";
import { basics } from "./basics.ts";
import { LANGUAGES, type Language } from "./languages.ts";

interface Props {
  label: string;
  language: Language;
  /** An `EditForm` gives these two to a field that has a name. */
  value?: string;
  onChange?(event: ChangeEvent<HTMLTextAreaElement>): void;
  name?: string;
  hint?: ReactNode;
  /** What is wrong with the value. */
  error?: string;
  required?: boolean;
  rows?: number;
  /** For the box around label and editor. */
  className?: string;
}

const attributes = new Compartment();

/** The editor as a field of a form. A text area out of sight mirrors it, so the form sees an ordinary control. */
export function SourceField({ label, language, hint, error, rows = 12, className = "", ...own }: Props): ReactNode {
  const { error: refusal, rival, bound } = useFormField(own.name);
  const area = { value: "", ...own, ...bound };
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const mirror = useRef<HTMLTextAreaElement>(null);
  const view = useRef<EditorView>(null);
  const [isMissed, setIsMissed] = useState(false);
  const fault = error ?? refusal ?? (isMissed && area.value === "" ? "Fill this in." : undefined);

  useLayoutEffect(() => {
    const editor = new EditorView({
      parent: box.current!,
      doc: mirror.current!.value,
      extensions: [
        basics,
        LANGUAGES[language](),
        attributes.of([]),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          const isFromProps = transactions.some((transaction) => transaction.annotation(Transaction.remote));
          if (docChanged && !isFromProps) typeInto(mirror.current!, state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [language]);

  useLayoutEffect(() => {
    const { state } = view.current!;
    const insert = state.toText(area.value);
    if (insert.eq(state.doc)) return;
    view.current!.dispatch({
      changes: { from: 0, to: state.doc.length, insert },
      annotations: Transaction.remote.of(true),
    });
  }, [area.value]);

  useEffect(() => {
    const content = EditorView.contentAttributes.of({
      "aria-labelledby": `${id}-label`,
      "aria-describedby": `${id}-error ${id}-hint`,
      "aria-invalid": String(fault !== undefined),
      tabindex: "0",
    });
    view.current!.dispatch({ effects: attributes.reconfigure(content) });
  }, [id, fault, language]);

  const focus = (): void => view.current?.focus();
  return (
    <div className={`relative min-w-0 ${className}`}>
      <span id={`${id}-label`} className="label" onClick={focus}>
        {label}
      </span>
      <div
        ref={box}
        style={{ height: `${rows * 1.3 + 0.75}rem` }}
        className={`mt-1 min-h-16 resize-y overflow-hidden rounded-md border bg-surface font-normal ${fault ? "border-bad" : "border-muted/60"}`}
        // Escape is for leaving the editor, and would also close a dialog around it.
        onKeyDown={(event) => event.key === "Escape" && event.preventDefault()}
      />
      <textarea
        ref={mirror}
        aria-hidden
        tabIndex={-1}
        className="sr-only"
        onFocus={focus}
        onInvalid={() => setIsMissed(true)}
        {...area}
      />
      <span
        id={`${id}-error`}
        role={refusal && "alert"}
        className="hint whitespace-pre-wrap text-bad wrap-anywhere empty:hidden"
      >
        {fault}
      </span>
      {rival && <RivalValue {...rival} />}
      <span id={`${id}-hint`} className="hint">
        {hint} <span className="whitespace-nowrap">Esc, then Tab, leaves the editor.</span>
      </span>
    </div>
  );
}

/** React takes a value that is set through the element's own property for its own doing, and reports no change. */
function typeInto(area: HTMLTextAreaElement, text: string): void {
  Reflect.set(HTMLTextAreaElement.prototype, "value", text, area);
  area.dispatchEvent(new Event("input", { bubbles: true }));
}
