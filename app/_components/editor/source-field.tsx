"use client";

import { Compartment, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { useEffect, useEffectEvent, useLayoutEffect, useRef, type ReactNode } from "react";
import { basics } from "./basics.ts";
import { attributesOf, EditorField, type Control, type FieldProps } from "./editor-field.tsx";
import { LANGUAGES, type Language } from "./languages.ts";

const attributes = new Compartment();

/** A field of a form for one text. */
export function SourceField({ language, ...field }: FieldProps & { language: Language }): ReactNode {
  return <EditorField {...field}>{(control) => <Text {...control} language={language} />}</EditorField>;
}

function Text({ id, value, isInvalid, onChange, language }: Control & { language: Language }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const read = useEffectEvent(() => value);
  const write = useEffectEvent(onChange);

  useLayoutEffect(() => {
    const editor = new EditorView({
      parent: box.current!,
      doc: read(),
      extensions: [
        basics,
        LANGUAGES[language](),
        attributes.of([]),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          const isFromProps = transactions.some((transaction) => transaction.annotation(Transaction.remote));
          if (docChanged && !isFromProps) write(state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [language]);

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

  return <div ref={box} className="min-h-0 flex-1" />;
}
