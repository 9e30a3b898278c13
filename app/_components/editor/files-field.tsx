"use client";

import { EditorView } from "@codemirror/view";
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import {
  blankSource,
  filesOf,
  languageOf,
  type Language,
  type SourceFile,
} from "../../../grader/program/source-files.ts";
import { attributesOf, EditorField, type Control, type FieldProps } from "./editor-field.tsx";
import { FileEditor, type Tabs } from "./file-editor.ts";
import { FileTabs } from "./file-tabs.tsx";

interface Own {
  /** Of an empty value. Any other has its own. */
  language: Language;
  /** Shown in read-only tabs. */
  given?: readonly SourceFile[];
}

const NO_FILES: SourceFile[] = [];

/** A field of a form for a source of one or more files. Its value is empty while it has just one empty file. */
export function FilesField({ language, given, ...field }: FieldProps & Own): ReactNode {
  return (
    <EditorField {...field}>
      {(control) => {
        const actual = control.value === "" ? language : languageOf(control.value);
        return <Files key={actual} {...control} language={actual} given={given} />;
      }}
    </EditorField>
  );
}

function valueOf(source: string): string {
  const files = filesOf(source);
  return files.length === 1 && files[0].text === "" ? "" : source;
}

function Files({ id, value, isInvalid, onChange, language, given = NO_FILES }: Control & Own): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [tabs, setTabs] = useState<Tabs>();
  const editor = tabs?.editor;
  const isFromProps = useRef(false);
  const source = value === "" ? blankSource(language) : value;
  const read = useEffectEvent(() => source);
  const write = useEffectEvent((changed: string) => isFromProps.current || onChange(valueOf(changed)));
  const attributes = useEffectEvent(() => attributesOf(id, isInvalid));

  useLayoutEffect(() => {
    const made = new FileEditor({
      source: read(),
      extensions: EditorView.contentAttributes.of(() => attributes()),
      onChange: (changed) => write(changed),
      onTabs: setTabs,
    });
    made.attach(box.current!);
    return () => made.view.destroy();
  }, []);

  useLayoutEffect(() => {
    if (!editor || valueOf(editor.source) === value) return;
    isFromProps.current = true;
    editor.replace(source);
    isFromProps.current = false;
  }, [editor, value, source]);

  useEffect(() => editor?.setGiven(given), [editor, given]);
  // Any update reads the attributes again.
  useEffect(() => editor?.view.dispatch({}), [editor, isInvalid]);

  return (
    <>
      {tabs && <FileTabs tabs={tabs} panelId={`${id}-panel`} />}
      <div
        ref={box}
        id={`${id}-panel`}
        role="tabpanel"
        aria-labelledby={`${id}-panel-tab`}
        className="min-h-0 flex-1"
      />
    </>
  );
}
