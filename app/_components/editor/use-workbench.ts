import { useSearchParams } from "next/navigation";
import { useState } from "react";
import { LANGUAGE_NAMES, languageOf, type Language, type SourceFile } from "../../../grader/program/source-files.ts";
import type { Draft } from "../../../server/workspace/draft-revisions.ts";
import type { FailureMarks } from "./failure-marks.ts";
import { useEditors, type Editor } from "./use-editor.ts";
import { ApiError } from "../../_lib/call-api.ts";
import { setQuery } from "../../_lib/set-query.ts";

/** The student's editors, one for each language, of which one is shown. */
export interface Workbench {
  editor: Editor;
  languages: Language[];
  choose(language: Language): void;
  read(language: Language): string | undefined;
  /** In the source's own language, which is then shown. Throws an `ApiError` if the assignment does not take that. */
  replace(source: string, message: string): void;
  markFailure(marks: FailureMarks | null): void;
}

/** The first draft is shown, unless the address names a language, so that a reload and Back keep the choice. */
export function useWorkbench(home: string, drafts: Draft[], givenFiles: SourceFile[]): Workbench {
  const editors = useEditors(home, drafts, givenFiles);
  const named = useSearchParams().get("language");
  const [chosen, setChosen] = useState(editorIn(named)?.language ?? drafts[0].language);

  function editorIn(language: string | null): Editor | undefined {
    return editors.find((editor) => editor.language === language);
  }

  function choose(language: Language): void {
    if (language === chosen) return;
    setChosen(language);
    setQuery("language", language);
  }

  return {
    editor: editorIn(chosen)!,
    languages: editors.map(({ language }) => language),
    choose,
    read: (language) => editorIn(language)?.read(),
    replace(source, message) {
      const language = languageOf(source);
      const editor = editorIn(language);
      if (!editor)
        throw new ApiError(`It is in ${LANGUAGE_NAMES[language]}, which this assignment does not take.`, 400);
      editor.replace(source, message);
      choose(language);
    },
    markFailure(marks) {
      for (const editor of editors) editor.markFailure(marks?.language === editor.language ? marks : null);
    },
  };
}
