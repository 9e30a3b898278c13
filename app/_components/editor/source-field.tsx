"use client";

import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Compartment, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { useEffect, useEffectEvent, useLayoutEffect, useRef, type ReactNode } from "react";
import type { Diagnostic } from "../../../grader/formats.ts";
import { basics } from "./basics.ts";
import { attributesOf, EditorField, type Control, type FieldProps } from "./editor-field.tsx";
import { LANGUAGES, type Language } from "./languages.ts";
import { rangeOf } from "./live-errors.ts";

const attributes = new Compartment();

interface Own {
  language: Language;
  /** Errors to underline in the present text. */
  marks?: Diagnostic[];
}

/** A field of a form for one text. */
export function SourceField({ language, marks, ...field }: FieldProps & Own): ReactNode {
  return <EditorField {...field}>{(control) => <Text {...control} language={language} marks={marks} />}</EditorField>;
}

function Text({ id, value, isInvalid, onChange, language, marks }: Control & Own): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const read = useEffectEvent(() => value);
  const write = useEffectEvent(onChange);
  const hasGutter = marks !== undefined;

  useLayoutEffect(() => {
    const editor = new EditorView({
      parent: box.current!,
      doc: read(),
      extensions: [
        basics,
        LANGUAGES[language](),
        attributes.of([]),
        hasGutter ? lintGutter() : [],
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          const isFromProps = transactions.some((transaction) => transaction.annotation(Transaction.remote));
          if (docChanged && !isFromProps) write(state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [language, hasGutter]);

  useLayoutEffect(() => {
    const { state } = view.current!;
    const insert = state.toText(value);
    if (insert.eq(state.doc)) return;
    view.current!.dispatch({
      changes: { from: 0, to: state.doc.length, insert },
      annotations: Transaction.remote.of(true),
    });
  }, [value]);

  useEffect(() => {
    const content = EditorView.contentAttributes.of(attributesOf(id, isInvalid));
    view.current!.dispatch({ effects: attributes.reconfigure(content) });
  }, [id, isInvalid, language]);

  const underline = useEffectEvent(() => {
    if (!marks || language === "yaml") return;
    const { state } = view.current!;
    const ranges = marks.map((mark) => ({
      ...mark,
      ...rangeOf(state.doc, mark, language),
      severity: "error" as const,
    }));
    view.current!.dispatch(setDiagnostics(state, ranges));
  });
  const marksAsText = JSON.stringify(marks);
  useEffect(() => underline(), [marksAsText, language]);

  return <div ref={box} className="min-h-0 flex-1" />;
}
