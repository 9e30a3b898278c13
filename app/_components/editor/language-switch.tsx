import type { ReactNode } from "react";
import { LANGUAGE_NAMES, type Language } from "../../../grader/program/source-files.ts";
import type { Workbench } from "./use-workbench.ts";

/** Nothing where there is only one language. */
export function LanguageSwitch({ bench }: { bench: Workbench }): ReactNode {
  const { editor, languages } = bench;
  return (
    languages.length > 1 && (
      <label className="flex items-center gap-2 text-sm font-medium">
        Language
        <select
          className="field mt-0 h-8.5 w-auto max-sm:text-base"
          value={editor.language}
          disabled={!editor.tabs}
          onChange={({ target }) => bench.choose(target.value as Language)}
        >
          {languages.map((language) => (
            <option key={language} value={language}>
              {LANGUAGE_NAMES[language]}
            </option>
          ))}
        </select>
      </label>
    )
  );
}
