import type { ReactNode } from "react";
import { LANGUAGE_NAMES, LANGUAGES, type Language } from "../../grader/program/source-files.ts";
import { CheckField } from "./field.tsx";

interface Props {
  value: Language[];
  onChange(languages: Language[]): void;
}

/** The languages that an assignment takes. */
export function LanguageChoice({ value, onChange }: Props): ReactNode {
  return (
    <fieldset>
      <legend className="label mb-1.5">Students may write</legend>
      <div className="flex gap-6 [&_label]:font-normal">
        {LANGUAGES.map((language) => (
          <CheckField
            key={language}
            label={LANGUAGE_NAMES[language]}
            checked={value.includes(language)}
            onChange={({ target }) =>
              onChange(LANGUAGES.filter((each) => (each === language ? target.checked : value.includes(each))))
            }
          />
        ))}
      </div>
    </fieldset>
  );
}

/** Such as `TypeScript or Java`. */
export function describeLanguages(languages: readonly Language[]): string {
  return languages.map((language) => LANGUAGE_NAMES[language]).join(" or ");
}
